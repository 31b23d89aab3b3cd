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

test("asks for a report without the network, which would need DNS, and leaves the process's setting as it was", () => {
  const excludesNetwork = () => Reflect.get(process.report, 'excludeNetwork')
  const getReport = vi
    .spyOn(process.report, 'getReport')
    .mockImplementation(() => ({ during: excludesNetwork() }))

  openFileLimit()

  expect([getReport.mock.results[0]?.value, excludesNetwork()]).toEqual([{ during: true }, false])
})
