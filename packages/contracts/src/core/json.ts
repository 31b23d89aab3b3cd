import { decodeText, UsageError } from '@testlevels/cli'

function decode(file: string, bytes: Uint8Array): string {
  try {
    return decodeText(bytes, { fatal: true })
  } catch (cause) {
    throw new UsageError(`${file} is neither UTF-8 nor UTF-16 text. Save it as UTF-8.`, { cause })
  }
}

/** Other languages write 64-bit ids, which a JavaScript number would round to a different id. */
function keepLongIntegers(_key: string, value: unknown, context?: { source?: string }): unknown {
  const digits = String(context?.source)
  if (Number.isSafeInteger(value) || !/^-?\d+$/.test(digits)) return value
  return (JSON as JSON & { rawJSON(text: string): unknown }).rawJSON(digits)
}

/** Reads a JSON file's bytes, however an editor or a shell has saved them. */
export function parseJson(file: string, bytes: Uint8Array): unknown {
  const text: string = decode(file, bytes)
  if (text.trim() === '') throw new UsageError(`${file} is empty`)
  try {
    return JSON.parse(text, keepLongIntegers)
  } catch (cause) {
    // The message quotes the text around the mistake, line breaks and all.
    const reason: string = (cause as Error).message.replace(/\s+/g, ' ')
    throw new UsageError(`${file} is not valid JSON: ${reason}`, { cause })
  }
}
