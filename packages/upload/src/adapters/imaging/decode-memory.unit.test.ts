import { expect, test } from 'vitest'
import { imageHeader } from '../../../test/image-header.ts'
import { decodeMemory } from './decode-memory.ts'

test.each([
  ['JPEG', {}, 23],
  ['JPEG', { isProgressive: true }, 304],
  ['PNG', {}, 66],
  ['PNG', { isProgressive: true }, 160],
  ['PNG', { isProgressive: true, channels: 4, depth: 'ushort' }, 400],
  ['TIFF', {}, 180],
  ['TIFF', { tagBytes: 10e6 }, 200],
  ['TIFF', { depth: 'float' }, 612],
  ['TIFF', { depth: 'double' }, 1188],
  ['GIF', {}, 324],
  ['WebP', {}, 324],
  ['AVIF', {}, 756],
  ['HEIC', {}, 488],
] as const)('estimates a 48-megapixel %s of 20 MB with %j at %i MB', (format, changes, megabytes) => {
  const header = imageHeader(format, 8000, 6000, { fileSize: 20e6, ...changes })

  expect(Math.round(decodeMemory(header) / 1e6)).toBe(megabytes)
})
