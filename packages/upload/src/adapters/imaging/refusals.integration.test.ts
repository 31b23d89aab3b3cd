import { describe, expect, test } from 'vitest'
import { InvalidImageError, TooLargeError, UnsupportedTypeError } from '../../core/errors.ts'
import { processImage } from '../../../test/real-thumbnailer.ts'
import { fixture, noise, pngWithFalseSize, quarters } from '../../../test/sample-images.ts'

/** sharp writes a TIFF's directory last, where any cut removes it. Scanners write it first. */
function tiffWithDirectoryFirst(): Buffer {
  const tags = { 256: 64, 257: 64, 258: 8, 259: 1, 262: 1, 273: 128, 278: 64, 279: 64 * 64 }
  const tiff = Buffer.alloc(128 + 64 * 64)
  tiff.write('II*\0\x08\0\0\0\x08\0', 'latin1')
  for (const [index, [tag, value]] of Object.entries(tags).entries()) {
    tiff.set(new Uint8Array(Uint16Array.of(Number(tag), 3, 1, 0, value, 0).buffer), 10 + index * 12)
  }
  return tiff
}

describe.each([
  ['JPEG', () => noise(700, 48).jpeg().toBuffer()],
  ['progressive JPEG', () => noise(64, 64).jpeg({ progressive: true }).toBuffer()],
  ['PNG', () => noise(64, 64).png().toBuffer()],
  ['WebP', () => noise(64, 64).webp().toBuffer()],
  ['animated WebP', () => noise(32, 32, 3).webp().toBuffer()],
  ['GIF', () => noise(32, 32).gif({ effort: 1 }).toBuffer()],
  ['animated GIF', () => noise(32, 32, 3).gif({ effort: 1 }).toBuffer()],
  ['AVIF', () => noise(64, 64).avif({ effort: 0 }).toBuffer()],
  ['TIFF', () => noise(64, 64).tiff().toBuffer()],
  ['TIFF whose directory comes first', async () => tiffWithDirectoryFirst()],
  ['HEIC', () => fixture('phone.heic')],
])('%s', (_kind, make) => {
  test('is accepted when complete', async () => {
    await expect(processImage(await make())).resolves.toHaveProperty('thumbnail')
  })

  test('is refused when cut off early, half way or late', async () => {
    const whole = await make()

    for (const length of [32, whole.length * 0.5, whole.length * 0.97]) {
      await expect(processImage(whole.subarray(0, length)), `cut at ${length}`).rejects.toMatchObject({
        name: 'InvalidImageError',
        message: expect.stringMatching(/^The \w+ image cannot be decoded: it is cut off or damaged\.$/),
      })
    }
  })
})

test.each([
  ['PNG', () => noise(64, 64).png().toBuffer(), 'IDAT'],
  ['HEIC', () => fixture('10-bit.heic'), 'mdat'],
])('refuses a %s of the right length whose pixels are garbage', async (_format, make, pixelsMarker) => {
  const image = await make()
  const start = image.indexOf(pixelsMarker) + 4

  await expect(processImage(image.fill(0xff, start, start + 20))).rejects.toThrow(InvalidImageError)
})

test('refuses a PNG that is cut off after its first picture, as an animated one can be', async () => {
  const whole = await quarters().png().toBuffer()

  await expect(processImage(whole.subarray(0, -4))).rejects.toThrow(InvalidImageError)
})

test('accepts a GIF that lacks only its closing byte, as browsers do', async () => {
  const whole = await quarters().gif({ effort: 1 }).toBuffer()

  await expect(processImage(whole.subarray(0, -1))).resolves.toMatchObject({ width: 96 })
})

test('refuses an empty file', async () => {
  await expect(processImage('')).rejects.toThrow(new InvalidImageError('The file is empty.'))
})

test('refuses an SVG, though sharp could draw it', async () => {
  const drawing = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'

  await expect(processImage(drawing)).rejects.toThrow(UnsupportedTypeError)
})

describe('the limit on pixels', () => {
  test('lets an image of just that size through, and no larger one', async () => {
    const image = await quarters(100, 50).png().toBuffer()

    await expect(processImage(image, { maxPixels: 5000 })).resolves.toMatchObject({ width: 100 })
    await expect(processImage(image, { maxPixels: 4999 })).rejects.toThrow(TooLargeError)
  })

  test('is judged from the header alone', async () => {
    await expect(processImage(await pngWithFalseSize(50_000, 40_000))).rejects.toThrow(
      new TooLargeError('The image has 50000 x 40000 pixels, and the limit is 250 megapixels.'),
    )
  })

  test('holds for HEIC, which has a decoder of its own', async () => {
    await expect(processImage(await fixture('phone.heic'), { maxPixels: 6000 })).rejects.toThrow(
      TooLargeError,
    )
  })
})

test('refuses an image within the limit on pixels whose shape would exhaust memory', async () => {
  await expect(processImage(await pngWithFalseSize(2_000_000, 100))).rejects.toThrow(
    new TooLargeError('This PNG image of 2000000 x 100 pixels would take more than 2 GiB to decode.'),
  )
})
