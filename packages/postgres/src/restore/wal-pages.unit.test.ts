import { expect, test } from 'vitest'
import { filesNamedIn, mayBeIn, PAGE_BYTES } from './wal-pages.ts'

const [DATABASE, FILE, START] = [16_400, 24_577, 5 * PAGE_BYTES]
const NAME = Buffer.from(Uint32Array.of(DATABASE, FILE).buffer)

function twoPages() {
  const pages = Buffer.alloc(2 * PAGE_BYTES)
  for (const offset of [0, PAGE_BYTES]) pages.writeBigUInt64LE(BigInt(START + offset), offset + 8)
  return pages
}

test.each([0, 1, 4, 7, 8])('finds a name that has %i of its bytes before the end of a page', (before) => {
  const pages = twoPages()
  NAME.copy(pages, PAGE_BYTES - before, 0, before)
  NAME.copy(pages, PAGE_BYTES + 24, before)

  expect(filesNamedIn(pages, START, DATABASE)).toEqual(new Set([FILE]))
})

test.each([
  ['at the start', 104, DATABASE, [FILE]],
  ['before the start', 112, DATABASE, []],
  ['for another database', 104, DATABASE + 1, []],
])('counts only what it should of a name %s', (_, start, database, files) => {
  const pages = twoPages()
  NAME.copy(pages, 104)

  expect(filesNamedIn(pages, START + start, database)).toEqual(new Set(files))
})

test('gives no answer for pages from another position', () => {
  expect(filesNamedIn(twoPages(), START + PAGE_BYTES, DATABASE)).toBeUndefined()
})

test.each([
  [8, [FILE]],
  [7, []],
])('reads a name of which the log’s end holds %i bytes as %j', (bytes, files) => {
  const pages = twoPages().subarray(0, 24 + bytes)
  NAME.copy(pages, 24)

  expect(filesNamedIn(pages, START, DATABASE)).toEqual(new Set(files))
})

test.each([
  [23, undefined],
  [24, new Set()],
])('with %i bytes of a page’s header, the answer is %o', (bytes, answer) => {
  expect(filesNamedIn(twoPages().subarray(0, bytes), START, DATABASE)).toEqual(answer)
})

test.each([
  ['that the log names', FILE, true],
  ['that it does not name', FILE + 1, false],
  ['that is unlogged', null, true],
])('suspects, or not, a table %s', (_, file, suspect) => {
  expect(mayBeIn(new Set([FILE]), { file })).toBe(suspect)
})
