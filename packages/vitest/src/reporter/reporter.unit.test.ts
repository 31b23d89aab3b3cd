// test/reporter-cases.ts has the real runs. This workspace has no vitest 3 to run.
import { expect, test } from 'vitest'
import LevelReporter from '../reporter.ts'

test('under vitest 3, holds its lines back until vitest has printed its own summary', () => {
  const printed: string[] = []
  const reporter = new LevelReporter()
  reporter.onInit({ version: '3.2.4', logger: { log: (text) => printed.push(text) } })

  reporter.onTestRunEnd([], [new Error('unhandled')], 'failed')
  expect(printed).toEqual([])

  reporter.onFinished()
  expect(printed).toEqual([' FAILED: 1 error outside the tests\n'])
})
