import { mkdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { git } from '@testlevels/harness/working-copy'

/** A number stands for a file of so many bytes, which takes no room on the disk. */
export type Files = Record<string, string | number>

export function writeFiles(folder: string, files: Files): void {
  for (const [file, content] of Object.entries(files)) {
    const path: string = join(folder, file)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, typeof content === 'string' ? content : '')
    if (typeof content === 'number') truncateSync(path, content)
  }
}

export async function folderWith(files: Files = {}): Promise<string> {
  const folder: string = await scratchFolder()
  writeFiles(folder, files)
  return folder
}

/** Overrides the developer's own settings, and keeps a commit from starting `git maintenance`. */
const GIT_CONFIG = `[user]
name = user
email = user@localhost
[commit]
gpgSign = false
[maintenance]
auto = false
`

/** A repository without a commit. It is laid out as `git init` would, which takes no process. */
export async function newRepository(files: Files = {}, branch = 'main'): Promise<string> {
  const folder: string = await folderWith({
    '.git/HEAD': `ref: refs/heads/${branch}\n`,
    '.git/config': GIT_CONFIG,
    ...files,
  })
  for (const name of ['objects', 'refs']) mkdirSync(join(folder, '.git', name))
  return folder
}

/** Commits the edits of the files that git tracks. */
export function commit(folder: string, message = 'Work'): void {
  git(folder, ['commit', '--all', '--allow-empty', '--no-verify', '--message', message])
}

export const headOf = (folder: string, branch = 'main'): string =>
  readFileSync(join(folder, '.git/refs/heads', branch), 'utf8').trim()

/** A repository whose one commit holds the files. */
export async function repositoryWith(files: Files = {}, branch = 'main'): Promise<string> {
  const folder: string = await newRepository(files, branch)
  if (Object.keys(files).length > 0) git(folder, ['add', '--all'])
  commit(folder)
  return folder
}

/** So many empty files, numbered from 0. */
export const manyFiles = (count: number, name: (index: number) => string): Files =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [name(index), '']))
