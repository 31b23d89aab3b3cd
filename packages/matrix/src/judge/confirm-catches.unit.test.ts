import { expect, test } from 'vitest'
import { Baseline } from './baseline.ts'
import { type Job, runAndConfirm } from './confirm-catches.ts'
import type { Suite, TestResult } from '../runner/suite.ts'

test('takes back a confirmed catch when its test later proves flaky', async () => {
  const testFile = { file: 'a.test.ts', level: 'unit', folder: '.' }
  const failingByRun = [[], ['early'], ['late']]
  const suite: Suite = {
    files: [testFile],
    run: async () => {
      const failing: string[] = failingByRun.shift() ?? []
      const tests = ['early', 'late', 'steady'].map((name): TestResult => ({
        name,
        state: failing.includes(name) ? 'failed' : 'passed',
      }))
      return [{ testFile, tests, finished: true, ms: 1 }]
    },
  }
  const baseline = new Baseline(suite)
  await baseline.measure(suite.files)
  const catchers: (string | undefined)[] = []
  const caughtBy =
    (index: number, ...names: string[]): Job =>
    async () => {
      const name = (catchers[index] = names.find((some) => !baseline.ignoredTests(testFile).includes(some)))
      return name ? [{ testFile, name }] : []
    }

  await runAndConfirm(baseline, [caughtBy(0, 'late'), caughtBy(1, 'early', 'steady')])

  expect(catchers).toEqual([undefined, 'steady'])
})
