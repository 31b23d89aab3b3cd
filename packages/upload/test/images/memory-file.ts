import type { FileHandle } from 'node:fs/promises'

/** As much of an open file as `readAt` uses. */
export function memoryFile(content: Buffer): FileHandle {
  async function read(buffer: Buffer, offset: number, length: number, position: number): Promise<unknown> {
    return { buffer, bytesRead: content.subarray(position, position + length).copy(buffer, offset) }
  }
  return { read } as FileHandle
}
