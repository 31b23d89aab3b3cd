import { expect, test } from 'vitest'
import { byLevel, formatRows } from './summary.ts'

const tally = (level: string, passed = 1) => ({ level, passed, failed: 2, skipped: 3, milliseconds: 400 })

test('adds up the files of a level', () => {
  expect(byLevel([tally('unit'), tally('unit')])).toEqual([
    { level: 'unit', passed: 2, failed: 4, skipped: 6, milliseconds: 800 },
  ])
})

test('lists levels from the cheapest, and other projects last', () => {
  const rows = byLevel(
    ['web', 'api', 'browser', 'e2e', 'contract', 'unit', 'integration', 'stub'].map((level) => tally(level)),
  )

  expect(rows.map(({ level }) => level)).toEqual([
    'unit',
    'stub',
    'integration',
    'contract',
    'e2e',
    'browser',
    'api',
    'web',
  ])
})

test('keeps the place of a level that runs in a browser', () => {
  const rows = byLevel([tally('e2e'), tally('unit (chromium)')])

  expect(rows.map(({ level }) => level)).toEqual(['unit (chromium)', 'e2e'])
})

test('aligns the columns', () => {
  expect(formatRows([tally('unit', 120), tally('contract')])).toEqual([
    'unit      120 passed  2 failed  3 skipped  0.40s',
    'contract    1 passed  2 failed  3 skipped  0.40s',
  ])
})
