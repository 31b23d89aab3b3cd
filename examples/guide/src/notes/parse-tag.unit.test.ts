import { expect, test } from 'vitest'
import { parseTag } from './parse-tag.ts'

test.each([
  ['the shortest tag', 'go', 'go'],
  ['the longest tag', 'a'.repeat(12), 'a'.repeat(12)],
  ['capitals', 'Work', 'work'],
  ['spaces around a tag', ' work ', 'work'],
])('accepts %s', (_name, input, tag) => {
  expect(parseTag(input)).toBe(tag)
})

test.each([
  ['one letter too few', 'a', '2 to 12 letters'],
  ['one letter too many', 'a'.repeat(13), '2 to 12 letters'],
  ['one letter padded with spaces', ' a ', '2 to 12 letters'],
  ['a digit at the start', '2do', 'only letters'],
  ['a digit at the end', 'work2', 'only letters'],
])('refuses %s', (_name, input, message) => {
  expect(() => parseTag(input)).toThrow(message)
})
