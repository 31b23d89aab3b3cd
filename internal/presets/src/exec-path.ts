import { existsSync } from 'node:fs'
import { delimiter, isAbsolute, resolve } from 'node:path'

/**
 * On Linux without /proc, `process.execPath` is only the name that Node.js was called by. A test that changes PATH
 * would then start another Node.js, or none. The workers, and all that they start, take the path from this process.
 */
export function makeExecPathAbsolute(): void {
  if (isAbsolute(process.execPath)) return
  const folders: string[] = process.env.PATH?.split(delimiter) ?? []
  process.execPath =
    folders.map((folder) => resolve(folder, process.execPath)).find(existsSync) ?? process.execPath
}
