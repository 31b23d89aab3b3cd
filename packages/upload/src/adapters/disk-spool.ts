import { createReadStream, type Stats, type WriteStream } from 'node:fs'
import { type FileHandle, mkdir, open, readdir, stat, unlink } from 'node:fs/promises'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import type { LocalFile } from '../core/file-store.ts'
import type { Spool, SpoolEntry } from '../core/spool.ts'
import { failOnDisk, unlessMissing } from './disk-errors.ts'

const OUR_NAME = /^([\da-f-]{36})\.([\w-]+)\.part$/

/** Keeps arriving uploads in a folder, as `<id>.<writer>.part`. */
export class DiskSpool implements Spool {
  readonly #folder: string

  constructor(folder: string) {
    this.#folder = folder
  }

  async receive(id: string, writer: string, chunks: AsyncIterable<Uint8Array>): Promise<LocalFile> {
    const path: string = this.#path(id, writer)
    try {
      await mkdir(this.#folder, { recursive: true, mode: 0o700 })
      // Opened first: a stream that opens by itself could create the file after a failure was cleaned up.
      const file: FileHandle = await open(path, 'w', 0o600)
      const sink: WriteStream = file.createWriteStream({ highWaterMark: 256 * 1024 })
      await pipeline(chunks, sink)
      return { path, bytes: sink.bytesWritten, read: () => createReadStream(path) }
    } catch (error) {
      return failOnDisk(error)
    }
  }

  async remove(id: string, writer: string): Promise<void> {
    await unlink(this.#path(id, writer)).catch(unlessMissing)
  }

  async entries(): Promise<SpoolEntry[]> {
    const entries: SpoolEntry[] = []
    for (const name of (await readdir(this.#folder).catch(unlessMissing)) ?? []) {
      const [, id, writer] = OUR_NAME.exec(name) ?? []
      if (!id || !writer) continue
      const stats: Stats | undefined = await stat(join(this.#folder, name)).catch(unlessMissing)
      if (stats) entries.push({ id, writer, ageMs: Date.now() - stats.mtimeMs })
    }
    return entries
  }

  #path(id: string, writer: string): string {
    return join(this.#folder, `${id}.${writer}.part`)
  }
}
