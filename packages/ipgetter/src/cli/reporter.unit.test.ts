import { expect, test } from 'vitest'
import { reporter } from './reporter.ts'

test('prints a failure with its lines, and with no control characters', () => {
  const printed = { stdout: [] as string[], stderr: [] as string[] }
  const { onError } = reporter(
    { file: undefined, json: false, intervalMs: undefined },
    { result: (line) => printed.stdout.push(line), message: (line) => printed.stderr.push(line) },
  )

  onError(new Error('first\n\u001b[2Jsecond'))

  expect(printed).toEqual({ stdout: [], stderr: ['ipgetter: first\n\\u001b[2Jsecond'] })
})
