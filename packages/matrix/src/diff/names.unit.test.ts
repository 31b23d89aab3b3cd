import { expect, test } from 'vitest'
import { summarize } from './module-summary.ts'

const from = (source: string, ...names: string[]) => names.map((name) => ({ source, name }))

test.each([
  [
    "import a, { b as c } from 'x'; import * as d from 'y'; import 'z'",
    [...from('x', 'default', 'b'), ...from('y', '*'), ...from('z', '*')],
  ],
  ["export { a as b } from 'x'; export * from 'y'", [...from('x', 'a'), ...from('y', '*')]],
  ["require('x'); import('y'); load('z'); new require('z')", [...from('x', '*'), ...from('y', '*')]],
])('finds what is imported by: %s', (code, imports) => {
  expect(summarize('a.js', code)?.imports).toEqual(imports)
})

test.each([
  [
    'exports',
    'export default 1; export function a(x) {}; export const { b, c } = o',
    ['default', 'a', 'b', 'c'],
  ],
  ['exports', "const a = 1; export { a as b }; export * from 'x'; export * as c from 'y'", ['b', '*', 'c']],
  ['accessed', "o.a(); o['b']; o[c]; o.d = o.e; o.f + 1", ['a', 'b', 'e', 'f']],
])('finds the %s in: %s', (kind, code, names) => {
  expect(summarize('a.js', code)?.[kind]).toEqual(names)
})
