import { getEventListeners } from 'node:events'
import { describe, expect, test } from 'vitest'
import { clockSuite } from './clock-suite.ts'
import { sleep } from './clock.ts'
import { FakeClock } from './fake-clock.ts'

describe('FakeClock', () => {
  clockSuite(test, () => {
    const clock = new FakeClock()
    return { clock, pass: (ms) => clock.advance(ms) }
  })

  test('fires each timer at its own moment, and late after a stall', async () => {
    const clock = new FakeClock()
    const firedAt: number[] = []
    for (const ms of [300, 100, 301]) clock.after(ms, () => firedAt.push(clock.now()))

    clock.stall(150)
    await clock.advance(150)

    expect(firedAt).toEqual([150, 300])
  })
})

describe('sleep', () => {
  test('resolves when the time has passed, and leaves no listener', async () => {
    const clock = new FakeClock()
    const { signal } = new AbortController()

    const woke = sleep(clock, 100, signal).then(() => clock.now())
    await clock.advance(500)

    expect(await woke).toBe(100)
    expect(getEventListeners(signal, 'abort')).toEqual([])
  })

  test('rejects when aborted, and leaves no timer', async () => {
    const clock = new FakeClock()
    const stop = new AbortController()

    const sleeping = sleep(clock, 100, stop.signal)
    stop.abort(new Error('stopped'))

    await expect(sleeping).rejects.toThrow('stopped')
    expect(clock.pendingTimers).toBe(0)
  })

  test('rejects at once when already aborted', async () => {
    await expect(sleep(new FakeClock(), 100, AbortSignal.abort(new Error('stopped')))).rejects.toThrow(
      'stopped',
    )
  })
})
