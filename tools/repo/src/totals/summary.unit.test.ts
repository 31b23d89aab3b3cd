import { expect, test } from 'vitest'
import { summary } from './summary.ts'
import type { FileResult, TestResult } from './test-report.ts'

function result(status: string, title = 'works', skipReason?: string): TestResult {
  return { status, title, fullName: `the store ${title}`, meta: { skipReason } }
}

function file(name: string, assertionResults: TestResult[], status = 'passed'): FileResult {
  return { name: `packages/users/${name}`, status, startTime: 1000, endTime: 2500, assertionResults }
}

test('adds up each level over all files, from the cheapest', () => {
  const files = [
    file('a.e2e.test.ts', [result('passed')]),
    file('a.unit.test.ts', [result('passed')]),
    file('b.unit.test.ts', [result('passed'), result('passed')]),
  ]

  expect(summary(files, { passed: true })).toEqual([
    '',
    'level         passed   failed  skipped  seconds',
    'unit               3        0        0      3.0',
    'e2e                1        0        0      1.5',
    '',
    '4 passed, 0 failed, 0 skipped',
  ])
})

test('gives each reason for a skip once, with its count', () => {
  const skipped = result('skipped', 'works', 'Install Redis.')

  const lines = summary([file('a.e2e.test.ts', [skipped, skipped, result('todo')])], { passed: true })

  expect(lines).toContain('2 skipped: Install Redis.')
  expect(lines).toContain('1 skipped: no reason given in packages/users/a.e2e.test.ts')
  expect(lines.at(-1)).toBe('0 passed, 0 failed, 3 skipped')
})

test('names a failed test, with the command that repeats it', () => {
  const failed = file('a.unit.test.ts', [result('failed', "keeps $1 (it's new)")], 'failed')

  expect(summary([failed], { passed: false }).slice(-4)).toEqual([
    "FAILED packages/users/a.unit.test.ts > the store keeps $1 (it's new)",
    String.raw`  npx vitest run packages/users/a.unit.test.ts -t 'keeps \$1 \(it'\''s new\)'`,
    '',
    '0 passed, 1 failed, 0 skipped',
  ])
})

test('counts a file that does not load as a failure', () => {
  const lines = summary([file('a.unit.test.ts', [], 'failed')], { passed: false })

  expect(lines).toContain('  npx vitest run packages/users/a.unit.test.ts')
  expect(lines.at(-1)).toBe('0 passed, 1 failed, 0 skipped')
})

test('counts a run that fails outside its tests as a failure', () => {
  const lines = summary([file('a.unit.test.ts', [result('passed')])], { passed: false })

  expect(lines.at(-1)).toBe('1 passed, 1 failed, 0 skipped')
})
