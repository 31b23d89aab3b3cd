import type { TextDecoder as Decoder } from 'node:util'
import { abortable, type Clock, withTimeout } from '@testlevels/runtime'
import { charsetOf } from './charset.ts'
import { TextSearch } from './text-search.ts'

const MAX_BODY_BYTES = 1024 * 1024
// A body may never end, so the search cannot wait for a <meta>. It looks for the charset at each chunk up to here,
// and once more before it gives up.
const EARLY_BYTES = 16 * 1024
// How long a stream that pauses right after the text has to show that an accent follows.
const NEXT_CHARACTER_MS = 500

/** Reads until it finds `text` and returns null, or else returns what is wrong. The caller closes the body. */
export async function searchBody(
  body: AsyncIterable<Uint8Array>,
  text: string,
  { contentType, clock }: { contentType?: string; clock: Clock },
): Promise<string | null> {
  const chunks: AsyncIterator<Uint8Array> = cutAtLimit(body)
  let received: Uint8Array[] = []
  let bytes = 0
  let decoder: Decoder = new TextDecoder()
  let search = new TextSearch(text)

  /** Starts the search again if what has come so far shows another charset, and says whether it did. */
  const restarted = (isWhole: boolean): boolean => {
    const start = Buffer.concat(received)
    received = [start]
    const charset: string = charsetOf(start, contentType, isWhole)
    if (charset === decoder.encoding) return false
    decoder = new TextDecoder(charset)
    search = new TextSearch(text)
    search.add(decoder.decode(start, { stream: true }))
    return true
  }

  while (search.result !== 'found') {
    const atEnd = search.result === 'at-end'
    const isFull: boolean = !atEnd && bytes >= MAX_BODY_BYTES
    const chunk: Uint8Array | undefined = isFull
      ? undefined
      : await (atEnd ? nextIfSoon(chunks, clock) : next(chunks))
    if (!chunk) {
      if (atEnd || (restarted(!isFull) && search.result !== 'missing')) return null
      return `${isFull ? 'the first MiB of the body' : 'the body'} does not contain "${text}"`
    }
    received.push(chunk)
    if (bytes >= EARLY_BYTES || !restarted(false)) search.add(decoder.decode(chunk, { stream: true }))
    bytes += chunk.length
  }
  return null
}

/** Past the limit the body comes one byte at a time, because only the character after a match is needed. */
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
