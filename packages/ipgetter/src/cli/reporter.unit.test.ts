import { expect, test } from 'vitest'
import type { Report } from '../core/update-file.ts'
import { reporter } from './reporter.ts'

const SAME: Report = { ip: '198.51.100.1', family: 4, previous: '198.51.100.1', changed: false }
const CHANGED: Report = { ip: '203.0.113.7', family: 4, previous: '198.51.100.1', changed: true }

function setup(settings: Partial<Parameters<typeof reporter>[0]> = {}) {
  const printed = { stdout: [] as string[], stderr: [] as string[] }
  const output = {
    result: (line: string) => printed.stdout.push(line),
    message: (line: string) => printed.stderr.push(line),
  }
  return {
    printed,
    ...reporter({ file: undefined, json: false, intervalMs: undefined, ...settings }, output),
  }
}

test.each([
  { settings: {}, stdout: ['203.0.113.7'], stderr: [] },
  { settings: { file: 'ip.txt' }, stdout: [], stderr: [] },
  {
    settings: { file: 'ip.txt', intervalMs: 1000 },
    stdout: [],
    stderr: ['ipgetter: ip.txt holds 203.0.113.7'],
  },
  { settings: { file: 'ip.txt', json: true }, stdout: [JSON.stringify(CHANGED)], stderr: [] },
])('reports an address under $settings', ({ settings, stdout, stderr }) => {
  const { printed, onReport } = setup(settings)

  onReport(CHANGED)

  expect(printed).toEqual({ stdout, stderr })
})

test('prints the first address, and after that only changes', () => {
  const { printed, onReport } = setup({ intervalMs: 1000 })

  for (const report of [SAME, SAME, CHANGED]) onReport(report)

  expect(printed.stdout).toEqual(['198.51.100.1', '203.0.113.7'])
})

test('prints a failure with its lines, and with no control characters', () => {
  const { printed, onError } = setup()

  onError(new Error('first\n\u001b[2Jsecond'))

  expect(printed).toEqual({ stdout: [], stderr: ['ipgetter: first\n\\u001b[2Jsecond'] })
})
