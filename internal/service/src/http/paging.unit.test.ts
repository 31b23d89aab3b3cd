import { expect, test } from 'vitest'
import { decodeCursor, encodeCursor, pageQuery } from './paging.ts'

const DIGITS = /^\d+$/
const cursor = encodeCursor('12345')

test('a cursor needs no escaping in a URL, and gives its position back', () => {
  expect(encodeURIComponent(cursor)).toBe(cursor)
  expect(decodeCursor(cursor, DIGITS)).toBe('12345')
})

test.each([
  ['empty', ''],
  ['made up', Buffer.from('12345678').toString('base64url')],
  ['cut off', cursor.slice(0, -3)],
  ['followed by other text', `${cursor}!`],
  ['from another kind of list', encodeCursor('abc')],
])('a cursor that is %s is unreadable', (_kind, text) => {
  expect(() => decodeCursor(text, DIGITS)).toThrow(
    expect.objectContaining({ status: 400, message: expect.stringContaining('Pass nextCursor') }),
  )
})

test.each([
  [undefined, 50],
  ['1', 1],
  ['200', 200],
])('reads the limit %j as %i', (limit, expected) => {
  expect(pageQuery.parse({ limit }).limit).toBe(expected)
})

test.each(['0', '201', '1.5', 'ten', '', '1e99'])('the limit %j is refused, with the range', (limit) => {
  expect(pageQuery.safeParse({ limit }).error?.issues).toMatchObject([
    { message: 'must be a whole number from 1 to 200' },
  ])
})

test('two cursors in one query are refused', () => {
  expect(pageQuery.safeParse({ cursor: [cursor, cursor] }).error?.issues).toMatchObject([
    { message: 'must be given once' },
  ])
})
