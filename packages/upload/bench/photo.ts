import { createHash } from 'node:crypto'
import sharp from 'sharp'

export interface Photo {
  bytes: Buffer
  width: number
  height: number
  sha256: string
}

/** Gradients with grain, the same on every run. The grain sets the file's size, as a sensor's noise does. */
export async function makePhoto(width: number, height: number, grain: number): Promise<Photo> {
  const pixels = Buffer.alloc(width * height * 3)
  let random = 1
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      random = (Math.imul(random, 1_664_525) + 1_013_904_223) >>> 0
      const speck = (random / 2 ** 32) * grain
      pixels[at++] = (x / width) * 150 + speck
      pixels[at++] = (y / height) * 150 + speck
      pixels[at++] = ((x ^ y) & 127) + speck
    }
  }
  const bytes: Buffer = await sharp(pixels, { raw: { width, height, channels: 3 } })
    .jpeg({ quality: 92, optimiseCoding: false })
    .toBuffer()
  return { bytes, width, height, sha256: createHash('sha256').update(bytes).digest('hex') }
}

/** The thumbnail that the service makes. */
export function thumbnailOf(input: string | Buffer): Promise<Buffer> {
  return sharp(input, { autoOrient: true })
    .resize(320, 320, { fit: 'inside', withoutEnlargement: true })
    .webp()
    .toBuffer()
}

export function describePhoto({ bytes, width, height }: Photo): string {
  return `${Math.round((width * height) / 1e6)}-megapixel JPEGs of ${(bytes.length / 1e6).toFixed(1)} MB`
}
