import { mkdirSync, truncateSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { commitAll, git } from '@testlevels/harness/working-copy'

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

/** A repository whose one commit holds the files. */
export async function repositoryWith(files: Files = {}, branch = 'main'): Promise<string> {
  const folder: string = await folderWith(files)
  git(folder, ['init', '--template=', `--initial-branch=${branch}`])
  commitAll(folder)
  return folder
}

/** So many empty files, numbered from 0. */
export const manyFiles = (count: number, name: (index: number) => string): Files =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [name(index), '']))
