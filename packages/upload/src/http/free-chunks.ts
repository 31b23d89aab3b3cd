/** Smaller buffers may be shared, by Node's pool or by the form's parser. */
const MIN_BYTES = 16_384

/**
 * Passes the chunks on, and frees each when the next is asked for. Left to itself, V8 answers a stream of
 * buffers with a full collection every few photos, which costs a fifth as much as decoding them.
 */
export async function* freeAfterReading(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  for await (const chunk of chunks) {
    yield chunk
    const { buffer, byteLength } = chunk
    // Node.js 20 has no `transfer`.
    if (byteLength >= MIN_BYTES && byteLength === buffer.byteLength) (buffer as Transferable).transfer?.(0)
  }
}

interface Transferable {
  transfer?: (byteLength: number) => unknown
}
