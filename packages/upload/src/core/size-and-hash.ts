import { createHash, type Hash } from 'node:crypto'
import { InvalidImageError, TooLargeError } from './errors.ts'

export function tooManyBytes(maxBytes: number): TooLargeError {
  return new TooLargeError(`The file is larger than the limit of ${maxBytes} bytes.`)
}

/** Hashes a file while it streams, and rejects it if it is empty or as soon as it exceeds `maxBytes`. */
export class SizeAndHash {
  readonly #hash: Hash = createHash('sha256')
  readonly #maxBytes: number

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes
  }

  async *measure(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
    let bytes = 0
    for await (const chunk of chunks) {
      bytes += chunk.byteLength
      if (bytes > this.#maxBytes) throw tooManyBytes(this.#maxBytes)
      this.#hash.update(chunk)
      yield chunk
    }
    if (bytes === 0) throw new InvalidImageError('The file is empty.')
  }

  sha256(): string {
    return this.#hash.digest('hex')
  }
}
