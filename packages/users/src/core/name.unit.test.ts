import { expect, test } from 'vitest'
import { validateName } from './name.ts'

test.each([
  ['of 3 characters', 'Ada'],
  ['of 50 characters', 'a'.repeat(50)],
  ['of 50 emoji', '😀'.repeat(50)],
  ['in Chinese', '王小明'],
  ['in Persian, with the non-joiner that its spelling needs', 'علی\u200cرضا'],
  ['with punctuation', "Conan O'Brien-Smith, Jr."],
])('accepts a name %s', (_kind, name) => {
  expect(validateName(name)).toBeUndefined()
})

test.each([
  ['of 2 characters', 'Al', 'must have 3 to 50 characters, not 2'],
  ['of 51 characters', 'a'.repeat(51), 'must have 3 to 50 characters, not 51'],
  ['of 2 emoji', '😀😀', 'must have 3 to 50 characters, not 2'],
  ['that is empty', '', 'must not be blank'],
  ['that cannot be seen', '\u200b \u3164', 'must not be blank'],
  ['with U+0000', 'Ada\0', 'must not contain control characters'],
  ['with a line break', 'Ada\nKing', 'must not contain control characters'],
  ['with a terminal escape', 'Ada\x1b[2J', 'must not contain control characters'],
  ['with a C1 control', 'Ada\x85King', 'must not contain control characters'],
  ['with a line separator', 'Ada\u2028King', 'must not contain control characters'],
  ['with a paragraph separator', 'Ada\u2029King', 'must not contain control characters'],
  ['that forces left to right', 'Ada\u202d', 'must not contain control characters'],
  ['that reverses the text after it', 'Ada\u202e', 'must not contain control characters'],
  ['with half an emoji', 'Ada\ud83d', 'must not contain a lone surrogate'],
])('refuses a name %s', (_kind, name, message) => {
  expect(validateName(name)).toBe(message)
})
