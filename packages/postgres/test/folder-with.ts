import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { writeFiles } from './linked-project.ts'

/** A folder with these files, until the test ends. */
export async function folderWith(files: Record<string, string | Uint8Array>): Promise<string> {
  const folder: string = await scratchFolder()
  writeFiles(folder, files)
  return folder
}
