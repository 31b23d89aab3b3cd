import { expect, test } from 'vitest'
import { summaryOf } from '../../test/summary-of.ts'
import { summaryText, uptime } from './report.ts'

test('sums up each target, with the last error of one that is down', () => {
  const text = summaryText([
    summaryOf('a', true),
    summaryOf('b', true, true, false),
    summaryOf('c', false),
    summaryOf('d'),
  ])

  expect(text.split('\n')).toEqual([
    'Summary: 1 up, 2 down, 1 not checked',
    '  a: 1 of 1 up (100%), mean 5.0 ms',
    '  b: 2 of 3 up (66.6%), mean 5.0 ms, last: refused',
    '  c: 0 of 1 up (0%), last: refused',
    '  d: not checked',
    '',
  ])
})

test('lists twenty of a long list: those that are down, then those that have failed before', () => {
  const healthy = Array.from({ length: 100 }, () => summaryOf('healthy', true))

  const lines = summaryText([...healthy, summaryOf('shaky', false, true), summaryOf('down', false)]).split(
    '\n',
  )

  expect(lines.slice(1, 4).map((line) => line.split(':')[0])).toEqual(['  down', '  shaky', '  healthy'])
  expect(lines[21]).toBe('  and 82 more')
})

test('never rounds an uptime with a failure in it to 100%', () => {
  expect(uptime({ ...summaryOf('a'), checks: 100_000, up: 99_999 })).toBe('99.9%')
})

test('lists all of twenty targets, in their own order', () => {
  const healthy = Array.from({ length: 19 }, () => summaryOf('healthy', true))

  const lines = summaryText([...healthy, summaryOf('down', false)]).split('\n')

  expect(lines.slice(20)).toEqual(['  down: 0 of 1 up (0%), last: refused', ''])
})

test('escapes the control characters in an error', () => {
  const summary = summaryOf('a', false)
  summary.last!.error = '\x1b[2J'

  expect(summaryText([summary])).toContain('last: \\u001b[2J')
})
