import { expect, test } from 'vitest'
import { getsNoEndEvent } from './run-reporter.ts'

const FILE = { version: '3.2.4', hasErrors: false, isEmpty: false, passWithNoTests: false }

test.each([
  ['does not load', { hasErrors: true }],
  ['has no test', { isEmpty: true }],
])('under vitest 3, a file that %s has ended once it is collected', (_what, file) => {
  expect(getsNoEndEvent({ ...FILE, ...file })).toBe(true)
})

test.each([
  ['it has tests', {}],
  ['it needs none', { isEmpty: true, passWithNoTests: true }],
  ['a later vitest will report its end', { hasErrors: true, version: '4.3.0' }],
])('a collected file has not ended if %s', (_why, file) => {
  expect(getsNoEndEvent({ ...FILE, ...file })).toBe(false)
})
