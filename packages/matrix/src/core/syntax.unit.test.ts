import { expect, test } from 'vitest'
import { isTypeScript, lineFinder, parse } from './syntax.ts'

test('knows TypeScript by the end of its name', () => {
  const files = ['a.ts', 'a.tsx', 'a.mts', 'a.cts', 'a.js', 'a.ts.js']

  expect(files.filter(isTypeScript)).toEqual(['a.ts', 'a.tsx', 'a.mts', 'a.cts'])
})

test('parses only a valid script, and looks through its parentheses', () => {
  expect(parse('a.json.ts', '(f as T)')?.body).toMatchObject([{ expression: { type: 'TSAsExpression' } }])
  expect([parse('a.ts', 'f('), parse('a.txt', 'f()')]).toEqual([undefined, undefined])
})

test('a line end belongs to its line, and the end of the text to the last', () => {
  expect([0, 1, 2, 3].map(lineFinder('a\nb'))).toEqual([0, 0, 1, 1])
})
