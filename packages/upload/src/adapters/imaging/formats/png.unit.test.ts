import { expect, test } from 'vitest'
import { memoryFile } from '../../../../test/images/memory-file.ts'
import { isPngTruncated } from './png.ts'

const LAST_CHUNK = Buffer.from('0000000049454e44ae426082', 'hex')

// The file is searched from its end, in blocks of 65,536 bytes.
test.each([0, 65_530, 65_536, 200_000])('finds the last chunk with %i bytes after it', async (extra) => {
  const png = Buffer.concat([Buffer.alloc(70_000), LAST_CHUNK, Buffer.alloc(extra)])

  expect(await isPngTruncated(memoryFile(png), png.length)).toBe(false)
})

test('does not take most of the last chunk for all of it', async () => {
  const png = Buffer.concat([Buffer.alloc(70_000), LAST_CHUNK.subarray(0, -1)])

  expect(await isPngTruncated(memoryFile(png), png.length)).toBe(true)
})
