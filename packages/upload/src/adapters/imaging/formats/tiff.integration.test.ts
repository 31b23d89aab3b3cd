import { truncate } from 'node:fs/promises'
import { describe, expect, test } from 'vitest'
import { processImage, saveToDisk, startThumbnailer } from '../../../../test/images/real-thumbnailer.ts'
import { quarters } from '../../../../test/images/sample-images.ts'
import { picture, type Tags, tiffFile } from '../../../../test/images/tiff-file.ts'

const [KIND, COMPRESSION, PHOTOMETRIC, NESTED, LAYERS, DNG_VERSION] = [254, 259, 262, 330, 37_724, 50_706]
const preview = (more?: Tags) => picture(16, 12, { [KIND]: 1, ...more })
const sensor = picture(300, 200, { [PHOTOMETRIC]: 32_803 })

describe.each(['II', 'MM'] as const)('in the byte order %s', (byteOrder) => {
  test.each<[string, Tags[]]>([
    ['a DNG', [picture(16, 12, { [DNG_VERSION]: 1 })]],
    [
      "Nikon's layout, with the sensor's picture nested",
      [picture(16, 12, { [NESTED]: [preview(), sensor] })],
    ],
    ["a sensor's picture on a later page", [picture(16, 12), sensor]],
    ['an unknown layout that starts with a preview', [preview({ [NESTED]: [picture(300, 200)] })]],
  ])("refuses %s as a camera's raw file", async (_kind, pages) => {
    await expect(processImage(tiffFile(pages, byteOrder))).rejects.toMatchObject({
      name: 'UnsupportedTypeError',
      message: expect.stringContaining("a camera's raw file"),
    })
  })
})

test.each<[string, () => Buffer | Promise<Buffer>]>([
  ['a nested preview', () => tiffFile([picture(96, 64, { [NESTED]: [preview()] })])],
  ['a larger second page', () => tiffFile([picture(96, 64), picture(300, 200)])],
  ['one picture, which is marked as a preview', () => tiffFile([picture(96, 64, { [KIND]: 1 })])],
  ['64-bit offsets', () => quarters().tiff({ bigtiff: true, tile: true }).toBuffer()],
])('accepts a TIFF with %s', async (_kind, make) => {
  await expect(processImage(await make())).resolves.toMatchObject({ width: 96, height: 64 })
})

/** Processes a picture whose extra tags all point at the same zeros. The file is sparse, so none is written. */
async function processWithTags(tags: number[], bytes: number) {
  const start = Buffer.alloc(5)
  const tiff = tiffFile([picture(96, 64, Object.fromEntries(tags.map((tag) => [tag, start])))])
  for (const tag of tags) tiff.writeUInt32LE(bytes, tiff.indexOf(Buffer.of(tag & 0xff, tag >> 8)) + 4)
  const path = await saveToDisk(tiff)
  await truncate(path, tiff.length + bytes)
  return startThumbnailer().processImage(path, new AbortController().signal)
}

test("accepts a TIFF with 27 MB of Photoshop's layers, which is past libtiff's own limit", async () => {
  await expect(processWithTags([LAYERS], 27e6)).resolves.toMatchObject({ width: 96, height: 64 })
})

test('refuses tags that point at the same bytes, and would take more memory than the file has', async () => {
  await expect(processWithTags([60_000, 60_001], 53e6)).rejects.toThrow("beyond the decoder's limits")
})

test('refuses a tile that is far larger than its picture', async () => {
  const tiff = tiffFile([picture(96, 64, { 322: 16_384, 323: 16_384 })])

  await expect(processImage(tiff)).rejects.toThrow("beyond the decoder's limits")
})

test.each<[string, Tags]>([
  ['Zstandard', { [COMPRESSION]: 50_000 }],
  ['JPEG 2000', { [COMPRESSION]: 34_712 }],
  ['12 bits a sample', { 258: 12 }],
])('says that it cannot read %s, not that the file is damaged', async (_kind, tags) => {
  await expect(processImage(tiffFile([picture(96, 64, tags)]))).rejects.toMatchObject({
    name: 'UnsupportedTypeError',
    message: expect.stringContaining('that this service cannot read'),
  })
})
