import type { Stats } from 'node:fs'
import { type FileHandle, mkdir, open, rename, rm } from 'node:fs/promises'
import { dirname, sep } from 'node:path'
import { ignoreErrors } from './ignore-errors.ts'

const MODE = 0o644

/** Gives `path` new text in one step that survives a crash: a reader finds the old text or the new. */
export async function replaceFile(path: string, text: string, old: Stats | undefined): Promise<void> {
  const folder: string = dirname(path)
  await mkdir(folder, { recursive: true })

  const tempFile = `${folder}${sep}.ipgetter-${crypto.randomUUID()}`
  try {
    await writeTempFile(tempFile, text, old)
    await rename(tempFile, path)
  } finally {
    await rm(tempFile, { force: true })
  }
  // The new name is durable only once the folder is. Windows and some file systems cannot flush a folder.
  await ignoreErrors(['EPERM', 'EISDIR', 'EINVAL', 'ENOTSUP', 'EACCES'], flush(folder))
}

async function writeTempFile(path: string, text: string, old: Stats | undefined): Promise<void> {
  const file: FileHandle = await open(path, 'wx', MODE)
  try {
    await file.writeFile(text)
    // The mode that `open` gives is cut by the umask. FAT and some network drives have no modes.
    await ignoreErrors(['EPERM', 'ENOTSUP'], file.chmod(MODE))
    // A run as root must not take the file from its owner. For other users, chown fails.
    if (old) await ignoreErrors(['EPERM', 'EINVAL', 'ENOTSUP'], file.chown(old.uid, old.gid))
    await file.sync()
  } finally {
    await file.close()
  }
}

async function flush(path: string): Promise<void> {
  const folder: FileHandle = await open(path, 'r')
  await folder.sync().finally(() => folder.close())
}
