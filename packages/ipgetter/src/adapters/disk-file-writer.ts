import type { Stats } from 'node:fs'
import { readFile, rm, stat } from 'node:fs/promises'
import { sep } from 'node:path'
import { getSystemErrorMap } from 'node:util'
import { decodeText } from '@testlevels/runtime'
import { FileError, type FileWriter } from '../core/file-writer.ts'
import { followLinks } from './follow-links.ts'
import { replaceFile } from './replace-file.ts'
import { ignoreErrors } from './ignore-errors.ts'

// Anything larger is somebody's document, named by mistake.
const MAX_BYTES = 4096

/** Keeps files on disk with mode 0644. It writes through symlinks, and touches nothing but regular files. */
export class DiskFileWriter implements FileWriter {
  read(path: string): Promise<string | undefined> {
    return withFileError(`use ${path}`, async () => {
      const { target, stats } = await inspect(path)
      return stats && decodeText(await readFile(target))
    })
  }

  write(path: string, text: string): Promise<void> {
    return withFileError(`write ${path}`, async () => {
      const { target, stats } = await inspect(path)
      await replaceFile(target, text, stats)
    })
  }

  remove(path: string): Promise<void> {
    return withFileError(`remove ${path}`, () => rm(path, { force: true }))
  }
}

async function inspect(path: string): Promise<{ target: string; stats: Stats | undefined }> {
  const target: string = await followLinks(path)
  const stats: Stats | undefined = await ignoreErrors(['ENOENT'], stat(target))
  if (stats?.isDirectory() || path.endsWith('/') || path.endsWith(sep)) {
    throw new Error('it is a folder; name a file in it')
  }
  if (stats && !stats.isFile()) throw new Error('it is a device, pipe or socket, not a regular file')
  if (stats && stats.size > MAX_BYTES) {
    throw new Error(`it holds more than ${MAX_BYTES} bytes, so not an address; remove it or name another`)
  }
  return { target, stats }
}

async function withFileError<Result>(action: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work()
  } catch (cause) {
    const { errno = 0, message } = cause as NodeJS.ErrnoException
    // Node's own message would name the temporary file, which the user never asked for.
    const [, reason = message] = getSystemErrorMap().get(errno) ?? []
    throw new FileError(`cannot ${action}: ${reason}`, { cause })
  }
}
