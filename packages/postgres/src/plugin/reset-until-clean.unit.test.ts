import { expect, test, vi } from 'vitest'
import { resetUntilClean } from './reset-until-clean.ts'

test('resets once, and reports no change, if nothing was written', async () => {
  const reset = vi.fn().mockResolvedValue(false)

  expect(await resetUntilClean(reset)).toBe(false)
  expect(reset).toHaveBeenCalledOnce()
})

test('undoes the writes that arrive after the first reset, and reports a change', async () => {
  const writes = ['first', 'queued', 'queued behind that']

  expect(await resetUntilClean(async () => writes.shift() !== undefined)).toBe(true)
  expect(writes).toEqual([])
})

test('gives up after 10 resets on a program that never stops writing', async () => {
  const reset = vi.fn().mockResolvedValue(true)

  await resetUntilClean(reset)

  expect(reset).toHaveBeenCalledTimes(10)
})

test('resets once, and assumes a change, where changes cannot be seen', async () => {
  const reset = vi.fn().mockResolvedValue(undefined)

  expect(await resetUntilClean(reset)).toBe(true)
  expect(reset).toHaveBeenCalledOnce()
})
