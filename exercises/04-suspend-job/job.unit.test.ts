import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { startJob } from './job.ts'

beforeEach(() => {
  vi.useFakeTimers()
})
afterEach(() => {
  vi.useRealTimers()
})

test('first runs when one interval has passed', () => {
  const task = vi.fn()
  startJob(task, 1000)

  vi.advanceTimersByTime(999)
  expect(task).toHaveBeenCalledTimes(0)

  vi.advanceTimersByTime(1)
  expect(task).toHaveBeenCalledTimes(1)
})

test.todo('runs again after each interval')

// Go on with the README's other rules.
