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
  [
    'a parameter with a default that moves',
    'function f(a = 1) {}|x()|f(1)',
    'function f(e, a = 1) {}|x()|f(0, 1)',
  ],
  ['a field that moves', 'function f({ a, ...r }) {}|x()|f(o)', 'function f(r, { a }) {}|x()|f(0, o)'],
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
  ])('when the block is %s', (_what, plain, wrapped) => {
    const parts = undone(plain.replace('@', ''), wrapped.replace('@', '  b()|'))

    expect(parts.map((text) => text.replaceAll(' ', ''))).toEqual(
      [plain.replace('@', 'b()|'), wrapped.replace('@', '')].map((text) => text.replaceAll(' ', '')),
    )
  })
})

// In each case, `@` is a fix beside a function whose parameters are swapped, or whose first line is edited.
test.each([
  ['in a call of another function', 'function f(a, b) {}|x()|g(@)', 'function f(b, a) {}|x()|g(@)'],
  ['in its body', 'function f(a, b) {|g(@)|}', 'function f(b, a) {|g(@)|}'],
  ['on the line above it', 'g(@)|function f(a, b) {}', 'g(@)|function f(b, a) {}'],
  ['on the line below a call', 'function f(a, b) {}|f(1, 2)|g(@)', 'function f(b, a) {}|f(2, 1)|g(@)'],
  [
    'in the callback of a call',
    'function f(a, b) {}|f(1, () => {|g(@)|})',
    'function f(b, a) {}|f(2, () => {|g(@)|})',
  ],
  ['in a call that is new', 'function f(a, b) {}|x()|g(@)', 'function f(b, a) {}|x()|g(f(@))'],
  [
    'in a call of what may be a function of the same name',
    'o = { f(a, b) {} }|p = { f() {} }|p.f(@)',
    'o = { f(b, a) {} }|p = { f() {} }|p.f(@)',
  ],
  [
    'in a call that has no name, as the function has none',
    'on((a, b) => 1)|x()|g()(@)',
    'on((b, a) => 1)|x()|g()(@)',
  ],
  [
    'in a call, if only a list of values is edited',
    'function f([a]) {}|x()|f(@)',
    'function f(e, [a]) {}|x()|f(@)',
  ],
])('a fix %s is a part of its own', (_where, before, after) => {
  const parts = undone(before.replace('@', '7'), after.replace('@', '8'))

  expect(parts.filter((text) => text.includes('7'))).toHaveLength(1)
  expect(parts.filter((text) => text.includes('8'))).toHaveLength(1)
})

test('a function is seen to be cut out of another below lines that come or go', () => {
  const whole = 'function f(a) {|const b = a * 2|log(b)|x()|}'
  const cut = 'function d(a) {|const b = a * 2|return b|}||function f(a) {|log(d(a))|x()|}'
  const [short, long] = ['z()|', 'y([|1,|2,|3,|])|z()|']

  expect(undone(short + whole, long + cut)).toEqual([short + cut, long + whole])
  expect(undone(long + whole, short + cut)).toEqual([long + cut, short + whole])
})

test('calls are looked for only in scripts that have two versions', () => {
  const { parts } = planChange(
    [
      { file: 'a.ts', before: file('function f(a, b) {}'), after: file('function f(b, a) {}') },
      { file: 'b.ts', before: undefined, after: file('f(2, 1)') },
      { file: 'c.txt', before: file('f(1, 2)'), after: file('f(2, 1)') },
    ],
    { isNamedInCode: () => false },
  )

  expect(parts.map(({ edits }) => [...edits.keys()])).toEqual([['a.ts'], ['b.ts'], ['c.txt']])
})
