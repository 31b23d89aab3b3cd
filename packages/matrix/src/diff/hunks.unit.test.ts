import { describe, expect, test } from 'vitest'
import { firstLine, hunksOf, undo } from './hunks.ts'

/** In these tables, `|` ends a line. */
const text = (lines: string) => (lines === '' ? '' : `${lines.replaceAll('|', '\n')}\n`)
const row = (lines: string[]) => lines.map((line) => line.trimEnd()).join('|')

describe.each([
  ['two statements in the place of one', 'a.ts', 'a()', 'b()|c()', ['a() → b()|c()']],
  [
    'two paragraphs in the place of two',
    'a.ts',
    'a()|b()| |c()',
    'd()| |e()|f()',
    ['a()|b() → d()', '|c() → |e()|f()'],
  ],
  [
    'two new declarations in the place of two',
    'a.ts',
    'let a|let b',
    'let c|let d',
    ['let a → let c', 'let b → let d'],
  ],
  ['two calls in the place of two others', 'a.ts', 'a()|b()', 'c()|d()', ['a()|b() → c()|d()']],
  [
    'a declaration and a call in the place of two',
    'a.ts',
    'let a|b()',
    'let c|d()',
    ['let a|b() → let c|d()'],
  ],
  ['two declarations in the place of one', 'a.ts', 'let a', 'let b|let c', ['let a → let b|let c']],
  [
    'a new statement above an edited one',
    'a.ts',
    '// Old.|f(1)',
    'g()|/* New. */|f (2)',
    [' → g()', '// Old.|f(1) → /* New. */|f (2)'],
  ],
  [
    'a new statement above an edited throw',
    'a.ts',
    'throw a',
    'g()|throw b',
    [' → g()', 'throw a → throw b'],
  ],
  [
    'a statement and the comments around it',
    'a.ts',
    '',
    '/**| * A.| */|a()|// B.|b()|// End.',
    [' → /**| * A.| */|a()', ' → // B.|b()|// End.'],
  ],
  ['two new properties', 'a.ts', 'f({|})', 'f({|a: 1,|b: [|2,|],|})', [' → a: 1,', ' → b: [|2,|],']],
  ['two new items of a list', 'a.ts', 'f([|])', 'f([|1,|2,|])', [' → 1,', ' → 2,']],
  [
    'two new cases',
    'a.ts',
    'switch (a) {|}',
    'switch (a) {|case 1:|f()|case 2:|}',
    [' → case 1:|f()', ' → case 2:'],
  ],
  ['two new members', 'a.ts', 'class A {|}', 'class A {|a = 1|b() {}|}', [' → a = 1', ' → b() {}']],
  [
    'two new fields of a type',
    'a.ts',
    'interface A {|}',
    'interface A {|a: 1|b: 2|}',
    [' → a: 1', ' → b: 2'],
  ],
  ['two new arguments', 'a.ts', 'f(|)', 'f(|a,|b,|)', [' → a,|b,']],
  ['two lines of a chain', 'a.ts', 'f()', 'f()|.a([1])|.b([2])', [' → .a([1])|.b([2])']],
  [
    'a statement after new branches',
    'a.ts',
    'if (a) {|f()|}',
    'if (a) {|f()|} else if (b) {|g()|} else {|h()|}|i()',
    ['} → } else if (b) {|g()|} else {|h()|}', ' → i()'],
  ],
  [
    'a catch and a finally',
    'a.ts',
    'try {|f()|} finally {|}',
    'try {|f()|} catch {|g()|h()|} finally {|}',
    [' → } catch {|g()|h()'],
  ],
  [
    'a statement after brackets that have changed',
    'a.ts',
    'f([|a,|])',
    'f(g([|a,|]))|h()',
    ['f([ → f(g([', ']) → ]))', ' → h()'],
  ],
  ['two new lines of other text', 'a.txt', '', 'a|b', [' → a|b']],
  ['two lines that are replaced in other text', 'a.txt', 'a|b', 'c|d', ['a|b → c|d']],
  ['an entry of JSON that has several lines', 'a.json', '{|}', '{|"a": [|1|]|}', [' → "a": [|1|]']],
  [
    'a statement of SQL that has several lines',
    'a.sql',
    '',
    'create table t (|a int);|drop table u;',
    [' → create table t (|a int);|drop table u;'],
  ],
  [
    'two columns that are edited',
    'a.sql',
    'a text(1),|b text(1)',
    'a text(2), |b text(2)',
    ['a text(1), → a text(2),', 'b text(1) → b text(2)'],
  ],
  [
    'columns whose comma moves',
    'a.sql',
    'a text(1, 2)',
    'a text(1, 2),|b text(1)',
    ['a text(1, 2) → a text(1, 2),|b text(1)'],
  ],
  ['a last property, in a script', 'a.ts', 'f({|a: 1|})', 'f({|a: 1,|b: 2|})', ['a: 1 → a: 1,', ' → b: 2']],
  ['two paragraphs in the place of one', 'a.ts', 'a()', 'b()||c()', ['a() → b()||c()']],
  [
    'paragraphs of declarations',
    'a.ts',
    'let a||let b|let c',
    'let d||let e',
    ['let a → let d', '|let b|let c → |let e'],
  ],
  [
    'an indented return',
    'a.ts',
    'f(() => {|  return a|})',
    'f(() => {|  g()|  return b|})',
    [' →   g()', '  return a →   return b'],
  ],
  [
    'an edited column above one whose comma moves',
    'a.sql',
    'a text(1),|b text(1)',
    'a text(2),|b text(1),|c int',
    ['a text(1),|b text(1) → a text(2),|b text(1),|c int'],
  ],
  [
    'two indented entries of JSON',
    'a.json',
    '{|}',
    '{|  "a": 1, |  "b": 2|}',
    [' →   "a": 1,', ' →   "b": 2'],
  ],
  ['an entry of JSON that opens a list', 'a.json', '', '"a": [ |"b": 1', [' → "a": [|"b": 1']],
  [
    'indented branches, however they are spaced',
    'a.ts',
    '  if (a) {|f()|  }',
    '  if (a) {|f()|  } else if (b) {|g()|  }else {|h()|i()|  }',
    [' →   } else if (b) {|g()|  }else {|h()|i()'],
  ],
])('the hunks of %s', (_what, file, before, after, expected) => {
  const backwards = expected.map((hunk) => hunk.split(' → ').toReversed().join(' → '))

  test.each([
    ['forwards', before, after, expected],
    ['backwards', after, before, backwards],
  ])('are found %s, and undoing them gives the old text', (_way, from, to, rows) => {
    const hunks = hunksOf(file, text(from), text(to))

    expect(hunks.map(({ removed, added }) => `${row(removed)} → ${row(added)}`)).toEqual(rows)
    expect(undo(text(to), hunks)).toBe(text(from))
  })
})

test.each(['CREATE', 'alter', 'drop', 'insert', 'update', 'delete'])(
  'each whole line of SQL that starts with %s is a hunk',
  (word) => {
    expect(hunksOf('a.sql', '', text(`  ${word} a;  |${word} b;`))).toHaveLength(2)
  },
)

test.each([
  ['an edited import', "import { a } from 'a'", "import { a, b } from 'a'", true],
  ['an edited line of an import', "import {|a,|} from 'a'", "import {|b,|} from 'a'", true],
  ['an edited list of exports', 'let a, b|export { a }', 'let a, b|export { b }', true],
  ['an edited export of everything', "export * from 'a'", "export * from 'b'", true],
  ['an edited constant', 'export const a = 1', 'export const a = 2', false],
  ['a new call', '', 'f()', false],
  ['an import in the place of a call', 'f()', "import 'a'", false],
  ['an indented import', "import 'a'", " import 'a'", false],
])('knows whether %s only declares a name', (_what, before, after, declares) => {
  expect(hunksOf('a.ts', text(before), text(after))).toMatchObject([{ declares }])
})

test("a hunk's line is its first that has changed and is not blank, or where it stood", () => {
  const hunk = { file: 'a.ts', start: 10, removed: ['a\n'], declares: false }

  expect(firstLine({ ...hunk, added: ['a\n', ' \n', 'b\n'] })).toBe(13)
  expect(firstLine({ ...hunk, added: [] })).toBe(11)
})

test('an old last line gets a line end only if a new one follows it', () => {
  const [edit, addition] = hunksOf('a.ts', 'f(1)', 'f(2)\ng()')

  expect(undo('f(2)\ng()', [edit])).toBe('f(1)\ng()')
  expect(undo('f(2)\ng()', [edit, addition])).toBe('f(1)')
})
