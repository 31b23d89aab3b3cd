import { expect, test } from 'vitest'
import { commit, headOf, repositoryWith, writeFiles } from '../../test/folders.ts'
import { markAccepted } from '../parts/accepted.ts'
import { planChange } from '../parts/plan.ts'
import { Checkout } from './checkout.ts'
import { trailerReader } from './trailers.ts'

const TRAILER = 'Tidy\n\nTest-Matrix: accept a refactoring'

/** Commits each version of a.js with its message, or with none leaves it uncommitted. `|` ends a line. */
async function reasonsAfter(...versions: [code: string, message?: string][]) {
  const folder = await repositoryWith({ 'a.js': 'f(1)\nsame()\ng(1)\n' })
  const checkout = new Checkout(folder)
  const base = headOf(folder)
  for (const [code, message] of versions) {
    writeFiles(folder, { 'a.js': `${code.replaceAll('|', '\n')}\n` })
    if (message) commit(folder, message)
  }
  const { parts, files } = planChange(checkout.changesSince(base), { isNamedInCode: () => false })
  const warnings: string[] = []
  const warn = (line: string) => warnings.push(line)
  markAccepted(parts, files, { acceptedLines: trailerReader(folder, base, warn), warn })
  return { reasons: parts.map(({ accepted }) => accepted), warnings }
}

test.each<[string, Parameters<typeof reasonsAfter>, (string | undefined)[]]>([
  [
    "its own lines, and not another commit's",
    [
      ['f(2)|same()|g(1)', TRAILER],
      ['f(2)|same()|g(2)', 'Fix'],
    ],
    ['a refactoring', undefined],
  ],
  [
    'no part that needs a line of another commit',
    [['const n = 2|f(1)|same()|g(1)', TRAILER], ['const n = 2|f(1)|same()|g(n)']],
    [undefined],
  ],
  [
    'the code inside its new function, and not a guard that is added to it later',
    [
      ['f(1)|same()|g(1)|function h(n) {|if (n) return 1|return 3|}', TRAILER],
      ['f(1)|same()|g(1)|function h(n) {|if (n) return 1|if (!n) return 2|return 3|}'],
    ],
    [undefined, 'a refactoring', undefined],
  ],
  ['what it removes', [['same()|g(1)', TRAILER], ['same()']], ['a refactoring', undefined]],
  [
    'no line that has been edited since',
    [['f(2)|same()|g(2)', TRAILER], ['f(3)|same()|g(2)']],
    [undefined, 'a refactoring'],
  ],
])('a commit with the trailer accepts %s', async (_what, versions, expected) => {
  expect((await reasonsAfter(...versions)).reasons).toEqual(expected)
})

test('a trailer without a reason accepts nothing, and says so', async () => {
  expect(await reasonsAfter(['f(2)|same()|g(1)', 'Tidy\n\nTest-Matrix: accept'])).toEqual({
    reasons: [undefined],
    warnings: [expect.stringContaining('is not accepted: write a reason')],
  })
})

test('two files that are alike each get the reason of their own commit, or none', async () => {
  const FILES = ['a.js', 'lib/a.js', 'b.js']
  const folder = await repositoryWith(Object.fromEntries(FILES.map((file) => [file, 'f(1)\n'])))
  const base = headOf(folder)
  for (const [n, message] of [TRAILER, 'Tidy\n\nTest-Matrix: accept only faster', 'Fix'].entries()) {
    writeFiles(folder, { [FILES[n]]: 'f(2)\n' })
    commit(folder, message)
  }

  const lines = FILES.map(trailerReader(folder, base, () => {}))

  expect(lines.map(({ added, removed }) => [added.get(0), removed.get('f(1)')])).toEqual([
    ['a refactoring', 'a refactoring'],
    ['only faster', 'only faster'],
    [undefined, undefined],
  ])
})
