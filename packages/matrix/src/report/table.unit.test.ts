import { expect, test } from 'vitest'
import { type BugResult, exitCode, type Matrix } from './results.ts'
import { formatMarkdown, formatTable } from './table.ts'

const LEVELS = ['unit', 'stub', 'integration', 'contract', 'e2e', 'browser']
const byLevel = <Value>(valueOf: (level: string) => Value) =>
  Object.fromEntries(LEVELS.map((level) => [level, valueOf(level)]))

function bug(id: string, caughtBy: BugResult['caughtBy']): BugResult {
  const levels = byLevel((level) => ({
    outcome: caughtBy.includes(level) ? ('caught' as const) : ('missed' as const),
    firstFailure: 'a.test.ts > refuses 51',
    skipped: level === 'integration' ? 2 : 0,
    seconds: 1,
  }))
  levels.stub.outcome = 'no tests'
  levels.browser.outcome = 'not run'
  return { id, description: '', caughtBy, levels, seconds: 1 }
}

const matrix = (...bugs: BugResult[]): Matrix => ({ levelSeconds: byLevel((level) => level.length), bugs })
const broken = { id: 'stale', description: '', caughtBy: [], error: 'it does not apply', seconds: 0 }

test.each([
  [0, 'every bug is caught', matrix(bug('a', ['unit']), bug('b', ['e2e']))],
  [1, 'one survives', matrix(bug('a', ['unit']), bug('b', []))],
  [2, 'one was not measured, whatever became of the others', matrix(bug('a', []), broken)],
])('exits %i when %s', (code, _when, results) => {
  expect(exitCode(results)).toBe(code)
})

test('the table tells a catch, a miss, a skip and an error apart', () => {
  expect(formatTable(matrix(bug('limit', ['unit', 'e2e']), bug('flag', ['e2e']), bug('sly', []), broken)))
    .toMatchInlineSnapshot(`
    "limit
      unit: a.test.ts > refuses 51
      e2e: a.test.ts > refuses 51
    flag
      e2e: a.test.ts > refuses 51
    sly SURVIVED every level that ran
    stale was not measured: it does not apply

                         unit    stub   integration  contract  e2e     browser
    limit                CAUGHT  -      missed*      missed    CAUGHT  not run
    flag                 missed  -      missed*      missed    CAUGHT  not run
    sly                  missed  -      missed*      missed    missed  not run
    stale                error   error  error        error     error   error

    caught               1       0      0            0         2       0
    by this level alone  0       0      0            0         1       0
    seconds              4       4      11           8         3       7

    * Some tests of that level were skipped.
    2 of 4 caught. A dash: no package that the bug can affect has that level."
  `)
})

test('the Markdown has the same table, and then the bugs that were not caught', () => {
  expect(formatMarkdown(matrix(bug('limit', ['unit', 'integration']), broken))).toMatchInlineSnapshot(`
    "## Which level catches which bug?

    |  | unit | stub | integration | contract | e2e | browser |
    |---|---|---|---|---|---|---|
    | limit | CAUGHT | - | CAUGHT | missed | missed | not run |
    | stale | error | error | error | error | error | error |
    | caught | 1 | 0 | 1 | 0 | 0 | 0 |
    | by this level alone | 0 | 0 | 0 | 0 | 0 | 0 |
    | seconds | 4 | 4 | 11 | 8 | 3 | 7 |

    1 of 2 caught. A dash: no package that the bug can affect has that level.

    stale was not measured: it does not apply"
  `)
})

test('a bug is not caught by one level alone if another was not tried', () => {
  const first = bug('limit', ['unit'])
  first.levels!.e2e!.outcome = 'not tried'

  expect(formatTable(matrix(first))).toMatch(/^limit +CAUGHT .* not tried [^]*^by this level alone +0 /m)
})
