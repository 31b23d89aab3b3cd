import { Readable } from 'node:stream'
import type { LocalFile } from '../core/file-store.ts'
import type { Spool, SpoolEntry } from '../core/spool.ts'

/** A spool in memory. */
export class FakeSpool implements Spool {
  readonly #files = new Map<string, { id: string; writer: string; touched: number }>()
  readonly #now: () => number

  constructor(now: () => number = Date.now) {
    this.#now = now
  }

  async receive(id: string, writer: string, chunks: AsyncIterable<Uint8Array>): Promise<LocalFile> {
    const path = `${id}.${writer}`
    const touch = (): unknown => this.#files.set(path, { id, writer, touched: this.#now() })
    const received: Uint8Array[] = []
    touch()
    for await (const chunk of chunks) {
      received.push(chunk)
      touch()
    }
    const content = Buffer.concat(received)
    return { path, bytes: content.length, read: () => Readable.from(content) }
  }

  async remove(id: string, writer: string): Promise<void> {
    this.#files.delete(`${id}.${writer}`)
  }

  async entries(): Promise<SpoolEntry[]> {
    return [...this.#files.values()].map(({ id, writer, touched }) => ({
      id,
      writer,
      ageMs: this.#now() - touched,
    }))
  }
}
