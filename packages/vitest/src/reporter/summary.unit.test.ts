import { expect, test } from 'vitest'
import { summaryOf } from './summary.ts'

const file = (level: string, tests = ['passed']) => ({
  level,
  state: 'passed',
  tests,
  brokenSuites: 0,
  milliseconds: 400,
})
const summary = (run: object) => summaryOf({ files: [], errors: 0, interrupted: false, ...run })
const levelsIn = (rows: string[]) => rows.map((row) => row.split('  ')[0])

test('adds up the files of a level', () => {
  const tests = ['passed', 'failed', 'failed', 'skipped', 'skipped', 'skipped']

  expect(summary({ files: [file('unit', tests), file('unit', tests)] })).toEqual([
    'unit  2 passed  4 failed  6 skipped  0.80s',
  ])
})

test('lists levels from the cheapest, and other projects last', () => {
  const projects = ['web', 'api', 'browser', 'e2e', 'contract', 'unit', 'integration', 'stub']

  const rows = summary({ files: projects.map((name) => file(name)) })

  expect(levelsIn(rows)).toEqual(['unit', 'stub', 'integration', 'contract', 'e2e', 'browser', 'api', 'web'])
})

test('keeps the place of a level that runs in a browser', () => {
  const rows = summary({ files: [file('e2e'), file('unit (chromium)')] })

  expect(levelsIn(rows)).toEqual(['unit (chromium)', 'e2e'])
})

test.each([
  [1, 'FAILED: 1 error outside the tests'],
  [2, 'FAILED: 2 errors outside the tests'],
])('ends with the %i error(s) that no row counts', (errors, line) => {
  expect(summary({ files: [file('unit')], errors }).at(-1)).toBe(line)
})

test('says that a run was cut short, and blames no unfinished test', () => {
  expect(summary({ files: [file('unit', ['pending'])], interrupted: true })).toEqual([
    'unit  0 passed  0 failed  1 skipped  0.40s',
    'INTERRUPTED: not every test ran',
  ])
})
