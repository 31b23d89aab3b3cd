// Test images. The main one has four coloured quarters, so that any rotation or colour shift shows.
import { createHash } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { crc32 } from 'node:zlib'
import sharp, { type Sharp } from 'sharp'

/** Top left, top right, bottom left, bottom right, in sRGB. */
export const QUARTERS: readonly (readonly number[])[] = [
  [200, 60, 50],
  [60, 160, 80],
  [50, 80, 190],
  [230, 200, 70],
]

/** Four coloured quarters. With `transparent`, the last cannot be seen. */
export function quarters(width = 96, height = 64, transparent = false): Sharp {
  const channels: 3 | 4 = transparent ? 4 : 3
  const pixels = Buffer.alloc(width * height * channels)
  const fill = (y: number, from: number, to: number, quarter: number): void => {
    const colour: number[] = [...(QUARTERS[quarter] ?? []), quarter === 3 ? 0 : 255].slice(0, channels)
    pixels.fill(Buffer.from(colour), (y * width + from) * channels, (y * width + to) * channels)
  }
  for (let y = 0; y < height; y++) {
    const left: number = y < height / 2 ? 0 : 2
    fill(y, 0, width >> 1, left)
    fill(y, width >> 1, width, left + 1)
  }
  return sharp(pixels, { raw: { width, height, channels } })
}

/** Detail that does not compress, so that most of a file is pixels and not header. */
export function noise(width: number, height: number, frames = 1): Sharp {
  const pixels: Uint8Array = createHash('shake128', { outputLength: width * height * frames * 3 }).digest()
  return sharp(pixels, { raw: { width, height: height * frames, channels: 3, pageHeight: height } })
}

export function fixture(name: string): Promise<Buffer> {
  return readFile(new URL(`../../src/adapters/imaging/fixtures/${name}`, import.meta.url))
}

/** A HEIC or AVIF fixture with other numbers in its colour code. Its pixels stay as they are. */
export async function withColourCode(name: string, primaries: number, transfer: number): Promise<Buffer> {
  const image: Buffer = await fixture(name)
  image.write('nclx', image.indexOf('colr') + 4)
  image.set([0, primaries, 0, transfer, 0, 6, 0x80], image.indexOf('colr') + 8)
  return image
}

/** A tiny PNG whose header claims this size. Decoding it fails, so only its header can be judged. */
export async function pngWithFalseSize(width: number, height: number): Promise<Buffer> {
  const png: Buffer = await quarters().png().toBuffer()
  png.writeUInt32BE(width, 16)
  png.writeUInt32BE(height, 20)
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29)
  return png
}

/** The numbers stored in the middle of each quarter, with no profile and no orientation applied. */
export async function readQuarters(image: Uint8Array): Promise<number[][]> {
  const { data, info } = await sharp(image, { ignoreIcc: true }).raw().toBuffer({ resolveWithObject: true })
  return [1, 3].flatMap((y) =>
    [1, 3].map((x) => {
      const at = (((y * info.height) >> 2) * info.width + ((x * info.width) >> 2)) * info.channels
      return [...data.subarray(at, at + info.channels)]
    }),
  )
}

/** The largest difference from the expected colours, in any channel. Lossy compression causes about 5. */
export async function colourError(
  image: Uint8Array,
  expected: readonly (readonly number[])[] = QUARTERS,
): Promise<number> {
  const found: number[][] = await readQuarters(image)
  return Math.max(
    ...expected.flatMap((colour, quarter) =>
      colour.map((value, channel) => Math.abs(value - (found[quarter]?.[channel] ?? Number.NaN))),
    ),
  )
}
