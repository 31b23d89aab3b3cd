import { readlink, realpath } from 'node:fs/promises'
import { basename, dirname, isAbsolute, join, sep } from 'node:path'
import { ignoreErrors } from './ignore-errors.ts'

const MAX_LINKS = 40
const OPEN_FILES = /^\/(dev|proc\/.+)\/fd$/

/** The path at the end of a chain of symlinks. Unlike `realpath`, it also finds one that does not exist yet. */
export async function followLinks(start: string): Promise<string> {
  let path: string = start
  for (let links = 0; links <= MAX_LINKS; links++) {
    const folder: string | undefined = await ignoreErrors(['ENOENT'], realpath(dirname(path)))
    if (folder === undefined) return path
    // /dev/stderr leads to whatever the shell opened, perhaps a log that must not be replaced.
    if (OPEN_FILES.test(folder)) throw new Error('it is an open stream, not a regular file')

    path = join(folder, basename(path))
    const target: string | undefined = await ignoreErrors(['ENOENT', 'EINVAL'], readlink(path))
    if (target === undefined) return path
    // Not `join`, which would cancel a ".." against a name that may be a symlink itself.
    path = isAbsolute(target) ? target : folder + sep + target
  }
  throw new Error('its symlinks form a loop')
}
