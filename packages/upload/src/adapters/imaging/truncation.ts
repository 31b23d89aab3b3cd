// A thumbnail needs only the first frame, so decoding a PNG or GIF does not notice that a later frame is
// missing.
import type { FileHandle } from 'node:fs/promises'
import { readAt } from './read-at.ts'

const PNG_END = Buffer.from('\0\0\0\0IEND\xaeB`\x82', 'latin1')
const BLOCK_BYTES = 2 ** 16

const GIF_EXTENSION = 0x21
const GIF_FRAME = 0x2c

/** Searches backwards for the last chunk, because other data may follow it. */
export async function isPngTruncated(file: FileHandle, fileSize: number): Promise<boolean> {
  for (let end: number = fileSize; end > 0; end -= BLOCK_BYTES) {
    const block: Buffer = await readAt(file, Math.max(0, end - BLOCK_BYTES), BLOCK_BYTES + PNG_END.length)
    if (block.includes(PNG_END)) return false
  }
  return true
}

const paletteBytes = (flags = 0): number => (flags & 0x80 ? 3 * 2 ** ((flags & 7) + 1) : 0)

/**
 * Whether the file ends inside a block. The closing byte is not required, because some encoders leave it out.
 */
export function isGifTruncated(gif: Buffer): boolean {
  let at: number = 13 + paletteBytes(gif[10])
  while (gif[at] === GIF_EXTENSION || gif[at] === GIF_FRAME) {
    at += gif[at] === GIF_EXTENSION ? 2 : 11 + paletteBytes(gif[at + 9])
    // The block's data comes in pieces that each start with their length. An empty piece ends it.
    for (let length: number | undefined = gif[at++]; length; length = gif[at++]) at += length
  }
  return at > gif.length
}
