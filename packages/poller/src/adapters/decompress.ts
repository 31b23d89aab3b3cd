import type { IncomingMessage } from 'node:http'
import type { Transform } from 'node:stream'

/** The body of a response, as it was before the server compressed it. */
export async function decompress(response: IncomingMessage): Promise<AsyncIterable<Uint8Array>> {
  const encoding: string = response.headers['content-encoding']?.toLowerCase() ?? ''
  if (!['gzip', 'x-gzip', 'deflate', 'br'].includes(encoding)) return response

  const zlib: typeof import('node:zlib') = process.getBuiltinModule('node:zlib')
  const chunks: AsyncIterableIterator<Buffer> = response[Symbol.asyncIterator]()
  const first: Buffer = (await chunks.next()).value ?? Buffer.alloc(0)
  let decoder: Transform
  if (encoding === 'br') decoder = zlib.createBrotliDecompress()
  else if (encoding === 'deflate' && !hasHeader(first)) decoder = zlib.createInflateRaw()
  else decoder = zlib.createUnzip()

  decoder.write(first)
  // The reader of the last stream gets any error, so the callback has nothing to add.
  return process.getBuiltinModule('node:stream').pipeline(chunks, decoder, () => {})
}

/** "deflate" should start with zlib's header. Some servers send gzip's, or none, and browsers take that too. */
function hasHeader([byte = 0]: Buffer): boolean {
  return (byte & 0x0f) === 8 || byte === 0x1f
}
