import { describe, expect, test } from 'vitest'
import { pollerOutput, serviceOutput } from './output.ts'

describe("a service's output", () => {
  function shown(line: string) {
    const lines: string[] = []
    serviceOutput('users', (text) => lines.push(text))(line)
    return lines
  }

  test.each([10, 20, 30])('leaves out the routine log, at level %i', (level) => {
    expect(shown(`{"level":${level},"msg":"request"}`)).toEqual([])
  })

  test.each([
    '{"level":40,"msg":"Redis is down"}',
    '{"level":50,"msg":"The service failed."}',
    'ADMIN_TOKEN is in .data/users/admin-token',
    'Cannot read {"level":30,}',
  ])('keeps %s, under its name', (line) => {
    expect(shown(line)).toEqual([`[users] ${line}`])
  })
})

describe("the poller's output", () => {
  function shown(...given: string[]) {
    const lines: string[] = []
    given.forEach(pollerOutput((text) => lines.push(text)))
    return lines
  }

  test('shows each target once while nothing changes', () => {
    expect(shown('a -- up', 'b -- up', 'a -- up', 'b -- up')).toEqual([
      '[poller] a -- up',
      '[poller] b -- up',
    ])
  })

  test('shows each change, and the change back', () => {
    expect(shown('a -- up', 'a -- down', 'a -- down', 'a -- up')).toEqual([
      '[poller] a -- up',
      '[poller] a -- down',
      '[poller] a -- up',
    ])
  })

  test('shows a line about no target each time', () => {
    expect(shown('warning', 'warning')).toEqual(['[poller] warning', '[poller] warning'])
  })
})
