import type { FileHandle } from 'node:fs/promises'
import { readAt } from './read-at.ts'

const PNG_END = Buffer.from('\0\0\0\0IEND\xaeB`\x82', 'latin1')
const BLOCK_BYTES = 2 ** 16

/**
 * Decoding only the first frame would not notice that a later one is missing. This searches backwards for the
 * last chunk, because other data may follow it.
 */
export async function isPngTruncated(file: FileHandle, fileSize: number): Promise<boolean> {
  for (let end: number = fileSize; end > 0; end -= BLOCK_BYTES) {
    const block: Buffer = await readAt(file, Math.max(0, end - BLOCK_BYTES), BLOCK_BYTES + PNG_END.length)
    if (block.includes(PNG_END)) return false
  }
  return true
}
