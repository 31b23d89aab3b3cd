const EXTENSION = 0x21
const FRAME = 0x2c

const paletteBytes = (flags = 0): number => (flags & 0x80 ? 3 * 2 ** ((flags & 7) + 1) : 0)
const firstBlockAt = (gif: Buffer): number => 13 + paletteBytes(gif[10])

/** Where the first frame starts, and where the last block ends. */
function walk(gif: Buffer): { frameAt: number | undefined; end: number } {
  let frameAt: number | undefined
  let at: number = firstBlockAt(gif)
  while (gif[at] === EXTENSION || gif[at] === FRAME) {
    if (gif[at] === FRAME) frameAt ??= at
    at += gif[at] === EXTENSION ? 2 : 11 + paletteBytes(gif[at + 9])
    // The block's data comes in pieces that each start with their length. An empty piece ends it.
    for (let length: number | undefined = gif[at++]; length; length = gif[at++]) at += length
  }
  return { frameAt, end: at }
}

/**
 * Whether the file ends inside a block, which decoding only the first frame would not notice. The closing
 * byte is not required, because some encoders leave it out.
 */
export const isGifTruncated = (gif: Buffer): boolean => walk(gif).end > gif.length

/** The size of the canvas, if the first frame leaves part of it uncovered. A frame that sticks out widens it. */
export function uncoveredCanvas(gif: Buffer): { width: number; height: number } | undefined {
  const { frameAt, end } = walk(gif)
  if (frameAt === undefined || end > gif.length) return undefined
  const [frameWidth, frameHeight] = [gif.readUInt16LE(frameAt + 5), gif.readUInt16LE(frameAt + 7)]
  const width: number = Math.max(gif.readUInt16LE(6), gif.readUInt16LE(frameAt + 1) + frameWidth, 1)
  const height: number = Math.max(gif.readUInt16LE(8), gif.readUInt16LE(frameAt + 3) + frameHeight, 1)
  return frameWidth < width || frameHeight < height ? { width, height } : undefined
}

/**
 * A copy that starts with one more frame: a transparent pixel in the far corner. libvips paints an uncovered canvas
 * black unless some frame has transparency, and for some sizes it crops the canvas to the first frame.
 */
export function withClearFrame(gif: Buffer): Buffer {
  const { width = 1, height = 1 } = uncoveredCanvas(gif) ?? {}
  const transparency: number[] = [EXTENSION, 0xf9, 4, 1, 0, 0, 0, 0]
  const frame = Buffer.of(FRAME, 0, 0, 0, 0, 1, 0, 1, 0, 0x80, 0, 0, 0, 0, 0, 0, 2, 2, 0x44, 1, 0)
  frame.writeUInt16LE(Math.min(width - 1, 0xffff), 1)
  frame.writeUInt16LE(Math.min(height - 1, 0xffff), 3)
  const at: number = firstBlockAt(gif)
  return Buffer.concat([gif.subarray(0, at), Buffer.from(transparency), frame, gif.subarray(at)])
}
