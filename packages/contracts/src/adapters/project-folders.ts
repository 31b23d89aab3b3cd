import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** The folder of a file and those above it, up to the one that has a package.json. */
export function projectFolders(file: string): string[] {
  const folder: string = dirname(file)
  if (folder === file) return []
  return existsSync(join(folder, 'package.json')) ? [folder] : [folder, ...projectFolders(folder)]
}
