import type { TextDecoder as Decoder } from 'node:util'
import { abortable, type Clock, withTimeout } from '@testlevels/clock'
import { CHARSET_BYTES, charsetOf } from './charset.ts'
import { TextSearch } from './text-search.ts'

const MAX_BODY_BYTES = 1024 * 1024
// How long a stream that pauses right after the text has to show that an accent follows.
const NEXT_CHARACTER_MS = 500

/** Reads until it finds `text` and returns null, or else returns what is wrong. The caller closes the body. */
export async function searchBody(
  body: AsyncIterable<Uint8Array>,
  text: string,
  { contentType, clock }: { contentType?: string; clock: Clock },
): Promise<string | null> {
  const chunks: AsyncIterator<Uint8Array> = cutAtLimit(body)
  let decoder: Decoder = new TextDecoder()
  let search = new TextSearch(text)
  let start = Buffer.alloc(0)
  let bytes = 0

  while (search.result !== 'found') {
    const atEnd = search.result === 'at-end'
    if (!atEnd && bytes >= MAX_BODY_BYTES) return `the first MiB of the body does not contain "${text}"`
    let chunk: Uint8Array | undefined = await (atEnd ? nextIfSoon(chunks, clock) : next(chunks))
    if (!chunk) return atEnd ? null : `the body does not contain "${text}"`
    bytes += chunk.length

    // A body may never end, so the search cannot wait for a <meta>. It starts again if one changes the charset.
    if (start.length < CHARSET_BYTES) {
      start = Buffer.concat([start, chunk])
      const charset: string = charsetOf(start, contentType)
      if (charset !== decoder.encoding) {
        decoder = new TextDecoder(charset)
        search = new TextSearch(text)
        chunk = start
      }
    }
    search.add(decoder.decode(chunk, { stream: true }))
  }
  return null
}

/** Past the limit it gives one byte at a time, which is only to see the character after a match. */
async function* cutAtLimit(body: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let room: number = MAX_BODY_BYTES
  for await (const chunk of body) {
    if (room > 0) yield chunk.subarray(0, room)
    for (let at: number = Math.max(0, room); at < chunk.length; at++) yield chunk.subarray(at, at + 1)
    room -= chunk.length
  }
}

async function next(chunks: AsyncIterator<Uint8Array>): Promise<Uint8Array | undefined> {
  return (await chunks.next()).value
}

/** A body that pauses or breaks off counts as ended here, because the text has been seen. */
function nextIfSoon(chunks: AsyncIterator<Uint8Array>, clock: Clock): Promise<Uint8Array | undefined> {
  return withTimeout({ clock, timeoutMs: NEXT_CHARACTER_MS }, (signal) =>
    abortable(next(chunks), signal),
  ).catch(() => undefined)
}
