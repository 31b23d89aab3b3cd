import { decodeText, UsageError } from '@testlevels/runtime'
import { CORE_SCHEMA, load, mergeTag } from 'js-yaml'

function decode(file: string, bytes: Uint8Array): string {
  let text: string
  try {
    text = decodeText(bytes, { fatal: true })
  } catch (cause) {
    throw new UsageError(`${file} is neither UTF-8 nor UTF-16 text. Save it as UTF-8.`, { cause })
  }
  if (!/\S/.test(text)) throw new UsageError(`${file} is empty`)
  return text
}

/** Other languages write 64-bit ids, which a JavaScript number would round to a different id. */
function keepLongIntegers(_key: string, value: unknown, context?: { source?: string }): unknown {
  const digits = String(context?.source)
  if (Number.isSafeInteger(value) || !/^-?\d+$/.test(digits)) return value
  return (JSON as JSON & { rawJSON(text: string): unknown }).rawJSON(digits)
}

/** Reads a JSON file's bytes, however an editor or a shell has saved them. */
export function parseJson(file: string, bytes: Uint8Array): unknown {
  return fromJson(file, decode(file, bytes), keepLongIntegers)
}

/** Like `parseJson`, and several times faster, because it lets long integers be rounded. */
export function parseJsonOrYaml(file: string, bytes: Uint8Array): unknown {
  const text: string = decode(file, bytes)
  if (/^\s*[{[]/.test(text) && !/\.ya?ml$/i.test(file)) return fromJson(file, text)
  try {
    return load(text, { schema: CORE_SCHEMA.withTags(mergeTag) })
  } catch (cause) {
    if (/\.json$/i.test(file)) return fromJson(file, text)
    throw new UsageError(`${file} is not valid YAML: ${(cause as Error).message.replace(/\n.*/s, '')}`, {
      cause,
    })
  }
}

function fromJson(file: string, text: string, reviver?: typeof keepLongIntegers): unknown {
  try {
    return JSON.parse(text, reviver)
  } catch (cause) {
    // The message quotes the text around the mistake, line breaks and all.
    const reason: string = (cause as Error).message.replace(/\s+/g, ' ')
    throw new UsageError(`${file} is not valid JSON: ${reason}`, { cause })
  }
}
