import { expect, test } from 'vitest'
import { Progress } from './progress.ts'

function read(...lines: string[]) {
  const printed: string[] = []
  const progress = new Progress((line) => printed.push(line.replace(/ +/g, ' ')))
  for (const line of lines) progress.read(line)
  return { progress, printed }
}

test("prints a line when a task's tests end, and nothing else of its log", () => {
  const { printed } = read(
    '@testlevels/users:test: cache miss, executing 1f',
    '@testlevels/users:test:  ✓ src/a.unit.test.ts',
    '@testlevels/users:test:       Tests  1 failed | 2 passed (3)',
  )

  expect(printed).toEqual(['@testlevels/users 1 failed, 2 passed'])
})

test('says when a result comes from the cache', () => {
  const { printed } = read(
    '@testlevels/users:test:unit: cache hit, replaying logs 1f',
    '@testlevels/users:test:unit:       Tests  2 passed (2)',
  )

  expect(printed).toEqual(['@testlevels/users:test:unit 2 passed (from the cache)'])
})

test('keeps apart the logs of tasks that run together', () => {
  const { progress } = read(
    '@testlevels/a:test:unit: one',
    '@testlevels/a:test: two',
    '@testlevels/a:test:unit: three',
  )

  expect(progress.logOf('@testlevels/a', 'test:unit')).toEqual(['one', 'three'])
})
