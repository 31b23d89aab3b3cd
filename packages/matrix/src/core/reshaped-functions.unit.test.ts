import { describe, expect, test } from 'vitest'
import { planChange } from './plan.ts'

/** In these tables, `|` ends a line. */
const file = (text: string) => Buffer.from(`${text.replaceAll('|', '\n')}\n`)

/** The file as it is with each part undone. */
const undone = (before: string, after: string) =>
  planChange([{ file: 'a.ts', before: file(before), after: file(after) }], { isNamedInCode: () => false })
    .parts.filter(({ action }) => action === 'undo')
    .map(({ edits }) => String(edits.get('a.ts')).trimEnd().replaceAll('\n', '|'))

test.each([
  ['a new first parameter', 'function f(a) {}|x()|f(1)', 'function f(e, a) {}|x()|f(0, 1)'],
  ['swapped parameters', 'o = { f(a, b) {} }|x()|o.f(1, 2)', 'o = { f(b, a) {} }|x()|o.f(2, 1)'],
  ['an object of options', 'const f = (a) => a|x()|f(1)', 'const f = ({ a }) => a|x()|f({|a: 1,|})'],
  ['a parameter on its own line', 'function f(|a,|) {}|x()|f(|1,|)', 'function f(|e,|a,|) {}|x()|f(|0,|1,|)'],
])('%s is one part with the calls', (_what, before, after) => {
  expect(undone(before, after)).toEqual([before])
})

test('the call that passes a new last parameter is a part of its own', () => {
  expect(undone('function f(a) {}|x()|f(1)', 'function f(a, b) {}|x()|f(1, 2)')).toContain(
    'function f(a, b) {}|x()|f(1)',
  )
})

test('a function that is cut out of another is one part, and a fix below it is another', () => {
  const whole = 'function f(a) {|const b = a * 2|log(b)|x()|'
  const cut = 'function d(a) {|const b = a * 2|return b|}||function f(a) {|log(d(a))|x()|'

  expect(undone(`${whole}y(1)|}`, `${cut}y(2)|}`)).toEqual([`${whole}y(2)|}`, `${cut}y(1)|}`])
})

describe('a statement after a new block stays in its function, as a part of its own', () => {
  test.each([
    ['an if', 'function f() {|  a()|@}', 'function f() {|  if (x) {|    a()|  }|@}'],
    [
      'a callback',
      'g(|  h(() => {|    on(() => {|      a()|    });|@  }),|);',
      'g(|  h(() => {|    on(() =>|      s(() => {|        a()|      }),|    );|@  }),|);',
    ],
  ])('%s', (_what, plain, wrapped) => {
    const parts = undone(plain.replace('@', ''), wrapped.replace('@', '  b()|'))

    expect(parts.map((text) => text.replaceAll(' ', ''))).toEqual(
      [plain.replace('@', 'b()|'), wrapped.replace('@', '')].map((text) => text.replaceAll(' ', '')),
    )
  })
})
