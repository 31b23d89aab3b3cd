import { type FileHandle, open } from 'node:fs/promises'

/** The prototype of every open file, for `vi.spyOn`. Node.js does not export its class. */
export async function fileHandlePrototype(): Promise<FileHandle> {
  const file: FileHandle = await open(import.meta.filename)
  await file.close()
  return Object.getPrototypeOf(file)
}
