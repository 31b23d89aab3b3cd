import { createReadStream, type Stats } from 'node:fs'
import { type FileHandle, mkdir, open, readdir, stat, unlink } from 'node:fs/promises'
import { join } from 'node:path'
import type { Clock } from '@testlevels/runtime'
import type { LocalFile } from '../../core/file-store.ts'
import type { TempStore, TempFile } from '../../core/temp-store.ts'
import { throwDiskError, ignoreMissing } from './disk-errors.ts'

const FILE_NAME = /^([\da-f-]{36})\.([\w-]+)\.part$/
const BLOCK_BYTES = 512 * 1024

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
      const file: FileHandle = await open(path, 'w', 0o600)
      const bytes: number = await writeInBlocks(file, chunks).finally(() => file.close())
      return { path, bytes, read: () => createReadStream(path) }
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

/** Gathers the chunks in one block, because each write is a trip to another thread. Returns their size. */
async function writeInBlocks(file: FileHandle, chunks: AsyncIterable<Uint8Array>): Promise<number> {
  const block: Buffer = Buffer.allocUnsafe(BLOCK_BYTES)
  let bytes = 0
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length;) {
      const filled = bytes % BLOCK_BYTES
      const piece: Uint8Array = chunk.subarray(at, at + BLOCK_BYTES - filled)
      block.set(piece, filled)
      at += piece.length
      bytes += piece.length
      if (bytes % BLOCK_BYTES === 0) await file.writeFile(block)
    }
  }
  await file.writeFile(block.subarray(0, bytes % BLOCK_BYTES))
  return bytes
}
