import { getEventListeners } from 'node:events'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { clockSuite } from './clock-suite.ts'
import { sleep, systemClock } from './clock.ts'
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

  test('starts at the beginning of 2026, and its date moves with it', async () => {
    const clock = new FakeClock()

    await clock.advance(1500)

    expect(clock.now()).toBe(1500)
    expect(clock.date()).toEqual(new Date('2026-01-01T00:00:01.500Z'))
  })

  test('lets promises settle before and between timers, so that one call plays a chain of waits', async () => {
    const clock = new FakeClock()
    const wokeAt = Promise.resolve()
      .then(() => sleep(clock, 100))
      .then(() => sleep(clock, 100))
      .then(() => clock.now())

    await clock.advance(500)

    expect(await wokeAt).toBe(200)
  })

  test('never goes back after a timer has stalled it', async () => {
    const clock = new FakeClock()
    clock.after(10, () => clock.stall(1000))

    await clock.advance(20)

    expect(clock.now()).toBe(1010)
  })
})

describe('systemClock', () => {
  function freezeSystemTime() {
    vi.useFakeTimers({ now: new Date('2030-05-06T07:08:09Z') })
    onTestFinished(() => void vi.useRealTimers())
  }

  test('tells the time of day', () => {
    freezeSystemTime()

    expect(systemClock.date()).toEqual(new Date('2030-05-06T07:08:09Z'))
  })

  test('counts milliseconds, though the time of day is set back', () => {
    freezeSystemTime()
    const start = systemClock.now()

    vi.setSystemTime(new Date('2020-01-01T00:00:00Z'))
    vi.advanceTimersByTime(250)

    expect(systemClock.now() - start).toBe(250)
  })

  test('fires a timer when its time has come, and no sooner', () => {
    freezeSystemTime()
    const ring = vi.fn()
    systemClock.after(250, ring)

    vi.advanceTimersByTime(249)
    expect(ring).not.toHaveBeenCalled()

    vi.advanceTimersByTime(1)
    expect(ring).toHaveBeenCalledOnce()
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

  test('rejects when aborted, and leaves no timer or listener', async () => {
    const clock = new FakeClock()
    const stop = new AbortController()

    const sleeping = sleep(clock, 100, stop.signal)
    stop.abort(new Error('stopped'))

    await expect(sleeping).rejects.toThrow('stopped')
    expect(clock.pendingTimers).toBe(0)
    expect(getEventListeners(stop.signal, 'abort')).toEqual([])
  })

  test('rejects at once when already aborted', async () => {
    await expect(sleep(new FakeClock(), 100, AbortSignal.abort(new Error('stopped')))).rejects.toThrow(
      'stopped',
    )
  })
})
