import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { startAutosave } from './autosave.ts'

beforeEach(() => {
  vi.useFakeTimers()
})
afterEach(() => {
  vi.useRealTimers()
})

test('saves every 30 seconds', async () => {
  const save = vi.fn(async () => {})
  startAutosave(save)

  await vi.advanceTimersByTimeAsync(29_999)
  expect(save).toHaveBeenCalledTimes(0)
  await vi.advanceTimersByTimeAsync(1)
  expect(save).toHaveBeenCalledTimes(1)
  await vi.advanceTimersByTimeAsync(30_000)
  expect(save).toHaveBeenCalledTimes(2)
})

test('leaves no timer behind when it is stopped', () => {
  const autosave = startAutosave(async () => {})

  autosave.stop()

  expect(vi.getTimerCount()).toBe(0)
})

test('starts no save until the last one has ended', async () => {
  let finish = () => {}
  const save = vi.fn(() => new Promise<void>((resolve) => (finish = resolve)))
  startAutosave(save)

  await vi.advanceTimersByTimeAsync(90_000)
  expect(save).toHaveBeenCalledTimes(1)

  finish()
  await vi.advanceTimersByTimeAsync(30_000)
  expect(save).toHaveBeenCalledTimes(2)
})
