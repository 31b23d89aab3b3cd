import { createReadStream, type Stats, type WriteStream } from 'node:fs'
import { type FileHandle, mkdir, open, readdir, stat, unlink } from 'node:fs/promises'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import type { Clock } from '@testlevels/clock'
import type { LocalFile } from '../core/file-store.ts'
import type { TempStore, TempFile } from '../core/temp-store.ts'
import { throwDiskError, ignoreMissing } from './disk-errors.ts'

const FILE_NAME = /^([\da-f-]{36})\.([\w-]+)\.part$/

/** Keeps arriving uploads in a folder, as `<id>.<writer>.part`. */
export class DiskTempStore implements TempStore {
  readonly #folder: string
  readonly #clock: Clock

  constructor(folder: string, clock: Clock) {
    this.#folder = folder
    this.#clock = clock
  }

  async write(id: string, writer: string, chunks: AsyncIterable<Uint8Array>): Promise<LocalFile> {
    const path: string = this.#path(id, writer)
    try {
      await mkdir(this.#folder, { recursive: true, mode: 0o700 })
      // Opened here, because a stream opens late and could create the file after a failure's clean-up.
      const file: FileHandle = await open(path, 'w', 0o600)
      const sink: WriteStream = file.createWriteStream({ highWaterMark: 256 * 1024 })
      await pipeline(chunks, sink)
      return { path, bytes: sink.bytesWritten, read: () => createReadStream(path) }
    } catch (error) {
      return throwDiskError(error)
    }
  }

  async remove(id: string, writer: string): Promise<void> {
    await unlink(this.#path(id, writer)).catch(ignoreMissing)
  }

  async list(): Promise<TempFile[]> {
    const entries: TempFile[] = []
    for (const name of (await readdir(this.#folder).catch(ignoreMissing)) ?? []) {
      const [, id, writer] = FILE_NAME.exec(name) ?? []
      if (!id || !writer) continue
      const stats: Stats | undefined = await stat(join(this.#folder, name)).catch(ignoreMissing)
      if (stats) entries.push({ id, writer, ageMs: this.#clock.date().getTime() - stats.mtimeMs })
    }
    return entries
  }

  #path(id: string, writer: string): string {
    return join(this.#folder, `${id}.${writer}.part`)
  }
}
