import type { TextDecoder as Decoder } from 'node:util'

const MAX_BODY_BYTES = 1024 * 1024

/** Reads until it finds `text` and returns null, or else returns what is wrong with the body. */
export async function searchBody(
  body: AsyncIterable<Uint8Array>,
  text: string,
  contentType?: string,
): Promise<string | null> {
  const decoder: Decoder = decoderFor(contentType)
  // "é" can be written as one character or as two.
  const wanted: string = text.normalize('NFD')
  let tail = ''
  let room: number = MAX_BODY_BYTES

  for await (const chunk of body) {
    const seen: string = tail + decoder.decode(chunk.subarray(0, room), { stream: true }).normalize('NFD')
    if (seen.includes(wanted)) return null
    room -= chunk.length
    if (room <= 0) return `the first MiB of the body does not contain "${text}"`
    tail = seen.slice(-wanted.length)
  }
  return `the body does not contain "${text}"`
}

function decoderFor(contentType: string | undefined): Decoder {
  try {
    return new TextDecoder(contentType?.match(/charset="?([\w-]+)/i)?.[1])
  } catch {
    // A charset that nobody knows most likely agrees with UTF-8 on the text that people search for.
    return new TextDecoder()
  }
}
