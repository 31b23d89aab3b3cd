import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import type { Content, FileStore, StoredFile } from '../core/file-store.ts'

/**
 * A file store in memory.
 *
 * @example
 * const files = new FakeFileStore()
 * await files.put('originals/1', bytes)
 * files.keys() // ['originals/1']
 */
export class FakeFileStore implements FileStore {
  readonly #files = new Map<string, Buffer>()

  /** What is stored, sorted. */
  keys(): string[] {
    return [...this.#files.keys()].sort()
  }

  async put(key: string, content: Content): Promise<void> {
    this.#files.set(key, content instanceof Uint8Array ? Buffer.from(content) : await buffer(content.read()))
  }

  async get(key: string): Promise<StoredFile | undefined> {
    const file: Buffer | undefined = this.#files.get(key)
    return file && { bytes: file.length, stream: Readable.from(file) }
  }

  async delete(key: string): Promise<void> {
    this.#files.delete(key)
  }
}
