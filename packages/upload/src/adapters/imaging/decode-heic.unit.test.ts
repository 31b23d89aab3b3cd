import { join } from 'node:path'
import sharp from 'sharp'
import { expect, test } from 'vitest'
import { colourError } from '../../../test/sample-images.ts'
import { decodeHeic, type Pixels } from './decode-heic.ts'

// The service calls this in a worker thread. `thumbnails.integration.test.ts` goes through that thread.
const decode = (name: string, channels: 3 | 4) =>
  decodeHeic({ path: join(import.meta.dirname, 'fixtures', name), channels })

test.each([
  ['10-bit.heic', 3],
  ['transparent.heic', 4],
] as const)('decodes %s into rows of %i bytes a pixel, without padding', async (name, channels) => {
  const { data, width, height } = decode(name, channels) as Pixels

  expect([width, height, data.length]).toEqual([96, 64, 96 * 64 * channels])
  expect(data.subarray(channels, 2 * channels)).toEqual(data.subarray(0, channels))
  expect(
    await colourError(await sharp(data, { raw: { width, height, channels } }).png().toBuffer()),
  ).toBeLessThan(6)
})

test.each([
  ['README.md', /ftyp|invalid input/i],
  ['p3-by-code.avif', /plugin|unsupported/i],
])("gives the decoder's reason for refusing %s", (name, reason) => {
  expect(decode(name, 3)).toEqual({ refusal: expect.stringMatching(reason) })
})
