import { expect, test } from 'vitest'
import { countTests } from './count-tests.ts'

function step(passed: boolean, ...tests: [title: string, status: string][]) {
  const assertionResults = tests.map(([fullName, status]) => ({ fullName, status }))
  return { name: 'step', passed, reports: [{ testResults: [{ name: 'a.test.ts', assertionResults }] }] }
}

test('counts tests that share a title one by one', () => {
  const steps = [step(false, ['a', 'passed'], ['a', 'passed'], ['b', 'failed'], ['c', 'pending'])]

  expect(countTests(steps)).toEqual({ passed: 2, failed: 1, skipped: 1 })
})

test('counts a test once when two steps run it, and as failed if either failed it', () => {
  const steps = [step(false, ['a', 'passed'], ['b', 'failed']), step(true, ['a', 'skipped'], ['b', 'passed'])]

  expect(countTests(steps)).toEqual({ passed: 1, failed: 1, skipped: 0 })
})

test('never shows no failure for a step that failed', () => {
  expect(countTests([step(false, ['a', 'passed'])])).toEqual({ passed: 1, failed: 1, skipped: 0 })
})
