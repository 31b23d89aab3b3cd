import { expect, test } from 'vitest'
import { messageOf, patternFor } from './module-results.ts'

test.each([
  ['has no colours', new Error('\u001b[31mred\u001b[39m'), 'red'],
  ['may be thrown as text', 'thrown as text', 'thrown as text'],
  ['may be missing', undefined, 'undefined'],
  ['is cut at 2,000 characters', new Error('x'.repeat(2001)), 'x'.repeat(2000)],
])("a failure's message %s", (_what, error, message) => {
  expect(messageOf(error)).toBe(message)
})

test.each([
  ['shop > cart > adds', 'shop cart adds'],
  ['adds (12)', 'adds'],
  ['adds (1) twice', 'adds (1) twice'],
  ['costs $5 + [tax]? ', 'costs $5 + [tax]?'],
  ['two\nlines > adds', 'two\nlines adds'],
])('the test %j is found as %j, and no other is', (name, found) => {
  const pattern = patternFor([name, 'removes'])

  expect([found, 'removes', 'other'].filter((title) => pattern.test(title))).toEqual([found, 'removes'])
})

test('no names find no test', () => {
  expect(patternFor([]).test('adds')).toBe(false)
})
