import { expect, onTestFinished, test, vi } from 'vitest'
import { realClock } from './real-clock.ts'

test("fires and cancels timers under the user's fake timers", async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const cancelled = vi.fn()

  realClock.after(1, cancelled)()
  await new Promise<void>((resolve) => realClock.after(1, resolve))

  expect(cancelled).not.toHaveBeenCalled()
})
