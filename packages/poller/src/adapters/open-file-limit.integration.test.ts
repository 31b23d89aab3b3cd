import { execSync } from 'node:child_process'
import { afterEach, expect, test, vi } from 'vitest'
import { openFileLimit } from './open-file-limit.ts'

afterEach(() => void vi.restoreAllMocks())

test('finds the limit that a shell finds', () => {
  const limit = execSync('ulimit -n', { encoding: 'utf8' })

  expect(openFileLimit()).toBe(Number(limit.replace('unlimited', 'Infinity')))
})

test.each([{}, { userLimits: {} }, { userLimits: { open_files: { soft: 'unlimited' } } }])(
  'finds no limit in the report %j',
  (report) => {
    vi.spyOn(process.report, 'getReport').mockReturnValue(report)

    expect(openFileLimit()).toBe(Infinity)
  },
)

test("does not let Node's report look up the names of the process's peers, which can hang", () => {
  const getReport = vi.spyOn(process.report, 'getReport')

  openFileLimit()

  expect(getReport.mock.results[0]?.value.header).not.toHaveProperty('networkInterfaces')
})

test("leaves the network in the process's own reports", () => {
  openFileLimit()

  expect(process.report).toHaveProperty('excludeNetwork', false)
})
