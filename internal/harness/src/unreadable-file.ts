import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { scratchFolder } from './scratch-folder.ts'

const NOBODY = 65_534

/** The path of a file that may not be read. Root may read anything, so it is nobody for the rest of the test. */
export async function unreadableFile(): Promise<string> {
  const path: string = join(await scratchFolder(), 'unreadable')
  await writeFile(path, '', { mode: 0 })
  if (process.geteuid?.() === 0) {
    process.seteuid?.(NOBODY)
    onTestFinished(() => process.seteuid?.(0))
  }
  return path
}
