import { existsSync, lstatSync, realpathSync } from 'node:fs'
import { dirname, sep } from 'node:path'

/** Whether a path is the folder or lies below it, by their names alone. */
export const isInside = (folder: string, path: string): boolean =>
  `${path}${sep}`.startsWith(`${folder}${sep}`)

/** Whether a folder, or the place where it would be made, is below `root` once its links are followed. */
export function isReallyInside(root: string, folder: string): boolean {
  if (existsSync(folder)) return isInside(realpathSync(root), realpathSync(folder))
  const isBrokenLink = lstatSync(folder, { throwIfNoEntry: false }) !== undefined
  return !isBrokenLink && isReallyInside(root, dirname(folder))
}
