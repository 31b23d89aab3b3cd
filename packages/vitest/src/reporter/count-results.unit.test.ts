import { expect, test } from 'vitest'
import { countResults } from './count-results.ts'

const PASSED = { level: 'unit', state: 'passed', tests: ['passed'], brokenSuites: 0, milliseconds: 5 }

function count(file: object, { interrupted = false } = {}) {
  const { passed, failed, skipped } = countResults({ ...PASSED, ...file }, { interrupted })
  return { passed, failed, skipped }
}

test('counts no failure in a file whose tests are all skipped', () => {
  expect(count({ state: 'skipped', tests: ['skipped'] })).toEqual({ passed: 0, failed: 0, skipped: 1 })
})

test('counts the unfinished tests of a worker that died as failed', () => {
  const file = { state: 'pending', tests: ['pending', 'pending'] }

  expect(count(file)).toEqual({ passed: 0, failed: 2, skipped: 0 })
})

test('counts one failure for a worker that died before it found any test', () => {
  expect(count({ state: 'queued', tests: [] })).toEqual({ passed: 0, failed: 1, skipped: 0 })
})

test('counts the unfinished tests of a run that was cut short as skipped', () => {
  const file = { state: 'pending', tests: ['passed', 'pending'] }

  expect(count(file, { interrupted: true })).toEqual({ passed: 1, failed: 0, skipped: 1 })
})

test('still counts a file that failed in a run that was cut short', () => {
  const file = { state: 'failed', tests: [] }

  expect(count(file, { interrupted: true })).toEqual({ passed: 0, failed: 1, skipped: 0 })
})
