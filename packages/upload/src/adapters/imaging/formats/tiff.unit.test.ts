import { describe, expect, test } from 'vitest'
import { memoryFile } from '../../../../test/images/memory-file.ts'
import { picture, type Tags, tiffFile } from '../../../../test/images/tiff-file.ts'
import { inspectTiff } from './tiff.ts'

const [KIND, COMPRESSION, PHOTOMETRIC, TILE_WIDTH, TILE_HEIGHT, NESTED, LAYERS] = [
  254, 259, 262, 322, 323, 330, 37_724,
]
/** What the eight tags of a plain picture take. */
const PLAIN_BYTES = 32

const inspect = (tiff: Buffer, fileSize = tiff.length) => inspectTiff(memoryFile(tiff), tiff, fileSize)

describe("a camera's raw file", () => {
  test.each<[string, Tags]>([
    ['a mosaic', { [PHOTOMETRIC]: 32_803 }],
    ['linear raw', { [PHOTOMETRIC]: 34_892 }],
    ["Sony's compression", { [COMPRESSION]: 32_767 }],
    ["Epson's compression", { [COMPRESSION]: 32_769 }],
    ["Samsung's first compression", { [COMPRESSION]: 32_770 }],
    ["Samsung's second compression", { [COMPRESSION]: 32_772 }],
    ["Nikon's compression", { [COMPRESSION]: 34_713 }],
    ["Kodak's compression", { [COMPRESSION]: 65_000 }],
    ["Pentax's compression", { [COMPRESSION]: 65_535 }],
  ])('is known by %s', async (_sign, tags) => {
    await expect(inspect(tiffFile([picture(4, 3, tags)]))).rejects.toThrow('must be developed first')
  })

  test('is known by a preview with any larger picture after it', async () => {
    const tiff = tiffFile([picture(4, 3, { [KIND]: 1 }), picture(1, 1), picture(1, 13)])

    await expect(inspect(tiff)).rejects.toThrow('only a preview')
  })

  test('is not a preview with a picture of the same size after it', async () => {
    await expect(inspect(tiffFile([picture(4, 3, { [KIND]: 1 }), picture(2, 6)]))).resolves.toBeDefined()
  })

  test("is known by a sensor's picture that is the last of 16 nested ones", async () => {
    const nested = [...Array(15).fill(picture(1, 1)), picture(4, 3, { [PHOTOMETRIC]: 32_803 })]

    await expect(inspect(tiffFile([picture(4, 3, { [NESTED]: nested })]))).rejects.toThrow('raw file')
  })

  test('is known in a BigTIFF too', async () => {
    const [header, oneTag, dngVersion] = ['4d4d002b00080000', '0000000000000001', 'c6120001']
    const hex = [header, '0000000000000010', oneTag, dngVersion, '0000000000000008', '01'.repeat(8)]

    await expect(inspect(Buffer.from(hex.join(''), 'hex'))).rejects.toThrow('raw file')
  })
})

// With undefined, libtiff keeps its own limit on memory, which lets through about 25 MB of tags.
describe("the size of a page's tags", () => {
  /** A picture whose tags claim to take so many bytes. */
  function claiming(bytes: number) {
    const tiff = tiffFile([picture(4, 3, { [LAYERS]: Buffer.alloc(5) })])
    tiff.writeUInt32LE(bytes - PLAIN_BYTES, tiff.indexOf(Buffer.of(0x5c, 0x93)) + 4)
    return tiff
  }

  test('is that of the largest page', async () => {
    const tiff = tiffFile([picture(4, 3), picture(4, 3, { [LAYERS]: Buffer.alloc(100) }), picture(4, 3)])

    expect(await inspect(tiff)).toBe(PLAIN_BYTES + 100)
  })

  test.each([
    ["the file's own size", 5000, 5000],
    ['512 MiB', 512 * 2 ** 20, 1e9],
  ])('is trusted up to %s', async (_limit, bytes, fileSize) => {
    expect(await inspect(claiming(bytes), fileSize)).toBe(bytes)
    expect(await inspect(claiming(bytes + 1), fileSize)).toBeUndefined()
  })

  test('is known for up to 1000 pages', async () => {
    expect(await inspect(tiffFile(Array(1000).fill(picture(1, 1))))).toBe(PLAIN_BYTES)
    expect(await inspect(tiffFile(Array(1001).fill(picture(1, 1))))).toBeUndefined()
  })

  test('is not trusted if a tile is over a megapixel larger than its page', async () => {
    const withTile = (height: number) =>
      tiffFile([picture(4, 3), picture(32, 32, { [TILE_WIDTH]: 1024, [TILE_HEIGHT]: height })])

    expect(await inspect(withTile(1025))).toBeDefined()
    expect(await inspect(withTile(1026))).toBeUndefined()
  })

  test('is found even if the pages form a loop', async () => {
    const tiff = tiffFile([picture(4, 3)])
    tiff.writeUInt32LE(8, 8 + 2 + 8 * 12)

    expect(await inspect(tiff)).toBe(PLAIN_BYTES)
  })

  test('is zero in a file with no page', async () => {
    expect(await inspect(Buffer.from('II*\0\0\0\0\0'))).toBe(0)
  })
})
