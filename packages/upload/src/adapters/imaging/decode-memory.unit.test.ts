import { describe, expect, test } from 'vitest'
import { imageHeader } from '../../../test/images/image-header.ts'
import { decodeMemory } from './decode-memory.ts'
import type { Format } from './formats/formats.ts'

const MIB = 2 ** 20
const photo = (format: Format, changes = {}) =>
  imageHeader(format, 8000, 6000, { fileSize: 20e6, ...changes })

// The thumbnailer shares 256 MiB among its decodes, and refuses an image that needs more than 2 GiB.
describe('a photo of 48 megapixels', () => {
  test.each(['JPEG', 'PNG'] as const)(
    'leaves room for a second as %s, which is read row by row',
    (format) => {
      expect(decodeMemory(photo(format))).toBeLessThan(128 * MIB)
    },
  )

  test.each([
    ['PNG', { isProgressive: true }],
    ['TIFF', {}],
  ] as const)('leaves no room for a second as %s with %j, which is held whole', (format, changes) => {
    expect(decodeMemory(photo(format, changes))).toBeGreaterThan(128 * MIB)
  })

  test.each([
    ['JPEG', { isProgressive: true }],
    ['PNG', { isProgressive: true, depth: 'ushort' }],
    ['TIFF', { depth: 'float' }],
    ['TIFF', { tagBytes: 60e6 }],
    ['TIFF', { fileSize: 150e6 }],
    ['GIF', {}],
    ['WebP', {}],
    ['AVIF', {}],
    ['HEIC', {}],
  ] as const)('is decoded alone, and is not refused, as %s with %j', (format, changes) => {
    expect(decodeMemory(photo(format, changes))).toBeGreaterThan(256 * MIB)
    expect(decodeMemory(photo(format, changes))).toBeLessThan(2048 * MIB)
  })
})

describe('an image of 250 megapixels', () => {
  test.each(['JPEG', 'PNG', 'TIFF', 'GIF', 'WebP'] as const)('is accepted as %s', (format) => {
    expect(decodeMemory(imageHeader(format, 20_000, 12_500))).toBeLessThan(2048 * MIB)
  })

  test.each(['AVIF', 'HEIC'] as const)('is refused as %s, whose decoder holds several copies', (format) => {
    expect(decodeMemory(imageHeader(format, 20_000, 12_500))).toBeGreaterThan(2048 * MIB)
  })
})
