import type { FileHandle } from 'node:fs/promises'

/** Reads `length` bytes, or as many as the file still has. */
export async function readAt(file: FileHandle, position: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, position)
  return buffer.subarray(0, bytesRead)
}
