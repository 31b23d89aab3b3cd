import { expect, test } from 'vitest'
import { memoryFile } from '../../../../test/images/memory-file.ts'
import { readContainer } from './heif-container.ts'

/** A box of 16 bytes, whatever size it claims. The size 1 means that a 64-bit size follows. */
function box(type: string, size = 16, wideSize = 0) {
  const bytes = Buffer.alloc(16)
  bytes.writeUInt32BE(size)
  bytes.write(type, 4)
  bytes.writeBigUInt64BE(BigInt(wideSize), 8)
  return bytes
}

test.each([
  ['boxes that end with the file', [box('ftyp'), box('mdat')], false],
  ['an `ftyp` that is a byte short', [box('ftyp', 17)], true],
  ['a `meta` that is a byte short', [box('ftyp'), box('meta', 17)], true],
  ['a `moov` that is a byte short', [box('ftyp'), box('moov', 17)], true],
  ['an `mdat` that is a byte short', [box('ftyp'), box('mdat', 17)], true],
  ['a 64-bit size that fits', [box('ftyp'), box('mdat', 1, 16)], false],
  ['a 64-bit size that does not', [box('ftyp'), box('mdat', 1, 17)], true],
  ['an empty box before one that is short', [box('free', 8).subarray(0, 8), box('mdat', 17)], true],
  ['a last box that runs to the end of the file', [box('ftyp'), box('mdat', 0)], false],
  ["a phone's own data at the end", [box('ftyp'), box('SEFH', 9999)], false],
  ['a few stray bytes at the end', [box('ftyp'), Buffer.of(1, 2)], false],
  ['a short box after a dozen others', [...Array(12).fill(box('free')), box('mdat', 17)], true],
  [
    'too many boxes to walk, which are left to the decoder',
    [...Array(1000).fill(box('free')), box('mdat', 17)],
    false,
  ],
])('tells whether a file with %s is cut off', async (_kind, boxes, isTruncated) => {
  const file = Buffer.concat(boxes)

  expect(await readContainer(memoryFile(file), file.length)).toEqual({ isTruncated })
})
