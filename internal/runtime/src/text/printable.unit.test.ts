import { expect, test } from 'vitest'
import { printable } from './printable.ts'

test.each([
  ['a line break', 'a\nb', 'a\\u000ab'],
  ['an escape sequence', '\u001b[2J', '\\u001b[2J'],
  ['a control character beyond ASCII', '\u009b2J', '\\u009b2J'],
  ['a line separator', 'a\u2028b', 'a\\u2028b'],
  ['both ends of an isolate', '\u2066a\u2069', '\\u2066a\\u2069'],
  ['a change of direction', '\u202egpj.exe', '\\u202egpj.exe'],
])('escapes %s', (_, text, expected) => {
  expect(printable(text)).toBe(expected)
})

test('leaves text in any script alone', () => {
  expect(printable('Überraschung 写真 🎉')).toBe('Überraschung 写真 🎉')
})
