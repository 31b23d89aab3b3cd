import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { checkMilliseconds, formatDuration, parseDuration } from './duration.ts'
import { UsageError } from '../command/usage-error.ts'

test.each([
  ['1ms', 1],
  ['0.25s', 250],
  ['1.5s', 1500],
  ['2m', 120_000],
  ['576h', 2_073_600_000],
  [' 5 S ', 5000],
])('reads "%s" as %i ms', (text, ms) => {
  expect(parseDuration('--timeout', text)).toBe(ms)
})

test.each(['', '5', '-1s', '5 weeks', '1s2'])('refuses "%s", naming the flag', (text) => {
  expect(() => parseDuration('--timeout', text)).toThrow(
    new UsageError(`--timeout takes a duration such as 250ms, 5s or 2m, not "${text}"`),
  )
})

test.each(['0s', '0.4ms', '2073600001ms'])('refuses "%s", which is not from 1 ms to 24 days', (text) => {
  expect(() => parseDuration('--timeout', text)).toThrow(
    new UsageError(`--timeout must be from 1ms to 576h, not "${text}"`),
  )
})

test.each([
  [0, '0ms'],
  [1000, '1s'],
  [1500, '1500ms'],
  [90_000, '90s'],
  [120_000, '2m'],
])('writes %i ms as %s', (ms, text) => {
  expect(formatDuration(ms)).toBe(text)
})

test('reads back whatever it writes', async () => {
  await fc.assert(
    fc.property(fc.integer({ min: 1, max: 2_073_600_000 }), (ms) => {
      expect(parseDuration('--timeout', formatDuration(ms))).toBe(ms)
    }),
    { seed: 1 },
  )
})

test.each([1, 2_073_600_000])('takes %d as an option in milliseconds', (ms) => {
  expect(checkMilliseconds('timeoutMs', ms)).toBe(ms)
})

test.each([0, 2_073_600_001, Number.NaN])('refuses %d as an option in milliseconds', (ms) => {
  expect(() => checkMilliseconds('timeoutMs', ms)).toThrow(
    expect.objectContaining({
      name: 'UsageError',
      message: `timeoutMs must be from 1 to 2073600000, not ${ms}`,
    }),
  )
})

test("holds an option to the caller's own limit", () => {
  expect(() => checkMilliseconds('timeoutMs', 11, 10)).toThrow('must be from 1 to 10, not 11')
})
