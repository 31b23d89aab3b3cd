import { expect, test } from 'vitest'
import { alignLines, isBalanced } from './stretches.ts'

test.each([
  ['f([{|}])', true],
  ['/* a|*/', true],
  ['a /|* b', true],
  ['f(', false],
  ['/* a', false],
  ['} else {', false],
])('whether %s closes what it opens', (lines, expected) => {
  expect(isBalanced(lines.split('|').map((line) => `${line}\n`))).toBe(expected)
})

test.each([
  ['a blank line between two changes of a script joins them', 'a.ts', 'a\n\n}\nb', 'c\n\n}\nd', [false]],
  ['in other text it parts them', 'a.txt', 'a\n\nb', 'c\n\nd', [false, true, false]],
  ['at either end of a script it is no part of a change', 'a.ts', '\na\n\n', '\nb\n\n', [true, false, true]],
])('%s', (_what, file, before, after, matched) => {
  expect(alignLines(file, before, after).map((stretch) => stretch.matched)).toEqual(matched)
})
