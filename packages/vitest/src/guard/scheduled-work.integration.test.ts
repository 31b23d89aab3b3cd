import { AsyncLocalStorage } from 'node:async_hooks'
import { stat } from 'node:fs'
import { expect, test, vi } from 'vitest'
import { ScheduledWork } from './scheduled-work.ts'

const origins = new AsyncLocalStorage<object>()
const work = new ScheduledWork(() => origins.getStore())
const inATest = <Result>(code: () => Result) => origins.run({}, code)

const stacksIn = (schedule: (callback: () => void) => unknown) =>
  new Promise<Error[]>((resolve) => schedule(() => resolve(work.stacks())))

test.each([
  ['nextTick', (callback) => process.nextTick(callback)],
  ['queueMicrotask', (callback) => queueMicrotask(callback)],
  ['setImmediate', (callback) => setImmediate(() => callback())],
  ['setTimeout', (callback) => setTimeout(() => callback())],
  ['a callback of fs', (callback) => stat('.', callback)],
])('knows the line that called %s', async (_, schedule) => {
  const [scheduler] = await inATest(() => stacksIn(schedule))

  expect(scheduler?.stack).toContain(import.meta.filename)
})

test('knows who scheduled the scheduler', async () => {
  expect(await inATest(() => stacksIn((callback) => setImmediate(setImmediate, callback)))).toHaveLength(2)
})

test('follows the first 50 callbacks of each test', async () => {
  const schedule51 = () => Promise.all(Array.from({ length: 51 }, () => stacksIn(setImmediate)))

  const inFirstTest = await inATest(schedule51)
  const inNextTest = await inATest(schedule51)

  expect(inFirstTest.flat()).toHaveLength(50)
  expect(inNextTest.flat()).toHaveLength(50)
})

test('follows nothing outside the tests', async () => {
  expect(await stacksIn(setImmediate)).toEqual([])
})

test('waits for the timers of up to 100 ms', async () => {
  const fired = vi.fn()
  inATest(() => [setTimeout(fired, 1), setTimeout(fired, 100)])

  await work.waitForShortTimers()

  expect(fired).toHaveBeenCalledTimes(2)
})

// Timers fire in the order in which they are due, however busy the machine is.
test.each([
  ['a longer timer', () => setTimeout(() => {}, 101)],
  ['a timer that was cleared', () => clearTimeout(setTimeout(() => {}, 100))],
  ['a timer that has fired', () => new Promise((resolve) => setTimeout(resolve, 100))],
])('does not wait for %s', async (_, code) => {
  await inATest(async () => code())

  const first = await Promise.race([
    work.waitForShortTimers(),
    new Promise((resolve) => setTimeout(resolve, 50, 'later')),
  ])

  expect(first).toBeUndefined()
})
