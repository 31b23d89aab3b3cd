import { Readable } from 'node:stream'
import type { Clock } from '@testlevels/runtime'
import type { LocalFile } from '../core/file-store.ts'
import type { TempStore, TempFile } from '../core/temp-store.ts'

/** A `TempStore` in memory. */
export class FakeTempStore implements TempStore {
  readonly #files = new Map<string, { id: string; writer: string; touched: number }>()
  readonly #clock: Clock

  constructor(clock: Clock) {
    this.#clock = clock
  }

  async write(id: string, writer: string, chunks: AsyncIterable<Uint8Array>): Promise<LocalFile> {
    const path = `${id}.${writer}`
    const touch = (): unknown => this.#files.set(path, { id, writer, touched: this.#clock.now() })
    const received: Uint8Array[] = []
    touch()
    for await (const chunk of chunks) {
      received.push(Buffer.from(chunk))
      touch()
    }
    const content = Buffer.concat(received)
    return { path, bytes: content.length, read: () => Readable.from(content) }
  }

  async remove(id: string, writer: string): Promise<void> {
    this.#files.delete(`${id}.${writer}`)
  }

  async list(): Promise<TempFile[]> {
    return [...this.#files.values()].map(({ id, writer, touched }) => ({
      id,
      writer,
      ageMs: this.#clock.now() - touched,
    }))
  }
}
