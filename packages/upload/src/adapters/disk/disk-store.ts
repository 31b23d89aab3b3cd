import { type FileHandle, link, mkdir, open, unlink, writeFile } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import type { Content, FileStore, StoredFile } from '../../core/file-store.ts'
import { throwDiskError, ignoreMissing } from './disk-errors.ts'

/** Keeps files in a folder, each under its key. */
export class DiskStore implements FileStore {
  readonly #root: string

  constructor(root: string) {
    this.#root = resolve(root)
  }

  // No write-then-rename is needed: a file is read only after its row is committed, which is after this
  // resolves.
  async put(key: string, content: Content): Promise<void> {
    const path: string = join(this.#root, key)
    try {
      await makeFolder(dirname(path))
      await write(path, content)
      // A new file survives a power cut only if both its bytes and its folder's entry have been flushed.
      await Promise.all([flush(path, 'r+'), flushFolder(dirname(path))])
    } catch (error) {
      throwDiskError(error)
    }
  }

  async get(key: string): Promise<StoredFile | undefined> {
    const file: FileHandle | undefined = await open(join(this.#root, key)).catch(ignoreMissing)
    if (!file) return undefined
    try {
      return { bytes: (await file.stat()).size, stream: file.createReadStream() }
    } catch (error) {
      await file.close()
      return throwDiskError(error)
    }
  }

  async delete(key: string): Promise<void> {
    await unlink(join(this.#root, key)).catch(ignoreMissing)
  }
}

async function write(path: string, content: Content): Promise<void> {
  if (content instanceof Uint8Array) return writeFile(path, content, { mode: 0o600 })
  // A hard link avoids a copy. It fails across file systems and on some kinds of them, so fall back to
  // copying.
  await link(content.path, path).catch(async () => {
    const file: FileHandle = await open(path, 'wx', 0o600)
    await writeFile(file, content.read()).finally(() => file.close())
  })
}

async function makeFolder(folder: string): Promise<void> {
  const firstMade: string | undefined = await mkdir(folder, { recursive: true, mode: 0o700 })
  if (firstMade === undefined) return
  for (let made: string = folder; made.length >= firstMade.length; made = dirname(made)) {
    await flushFolder(dirname(made))
  }
}

async function flushFolder(folder: string): Promise<void> {
  // Windows cannot flush a folder.
  if (process.platform !== 'win32') await flush(folder, 'r')
}

async function flush(path: string, flags: 'r' | 'r+'): Promise<void> {
  const file: FileHandle = await open(path, flags)
  await file.sync().finally(() => file.close())
}
