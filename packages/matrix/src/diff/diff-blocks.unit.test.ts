import { expect, test } from 'vitest'
import { isBalanced } from './diff-blocks.ts'
import { hunksOf } from './hunks.ts'

test.each(['f([{\n}])', '/* a\n*/', 'a /\n* b'])('%j closes what it opens', (text) => {
  expect(isBalanced([text])).toBe(true)
})

test.each(['f(', '/* a', '} else {'])('%j is not balanced', (text) => {
  expect(isBalanced([text])).toBe(false)
})

test('in a script, a closing bracket that both versions have does not cut a replacement in two', () => {
  expect(hunksOf('a.ts', 'if (a) {\nf()\n}\ng()\n', 'while (b) {\nh()\n}\ni()\n')).toHaveLength(1)
})

test('in other text, a blank line separates two changes', () => {
  expect(hunksOf('a.txt', 'a\n\nb', 'c\n\nd')).toHaveLength(2)
})

test('blank lines at either end of a script are no part of a change', () => {
  expect(hunksOf('a.ts', '\na\n\n', '\nb\n\n')).toMatchObject([{ removed: ['a\n'], added: ['b\n'] }])
})
