import { getEventListeners, once } from 'node:events'
import { expect, test, vi } from 'vitest'
import { FakeClock } from './fake-clock.ts'
import { abortable, TimeoutError, withTimeout } from './timeout.ts'

async function reasonOnceAborted(signal: AbortSignal) {
  await once(signal, 'abort')
  return signal.reason
}

test('aborts the job when its time is up', async () => {
  const clock = new FakeClock()
  const job = withTimeout({ clock, timeoutMs: 5000 }, reasonOnceAborted)

  await clock.advance(4999)
  expect(clock.pendingTimers).toBe(1)
  await clock.advance(1)

  expect(await job).toStrictEqual(new TimeoutError('timed out after 5s'))
})

test('passes on the reason for which the caller cancels', async () => {
  const stop = new AbortController()
  const job = withTimeout({ clock: new FakeClock(), timeoutMs: 5000, signal: stop.signal }, reasonOnceAborted)

  stop.abort('shutting down')

  expect(await job).toBe('shutting down')
})

test('does not start a job that is cancelled already', async () => {
  const job = vi.fn()
  const signal = AbortSignal.abort('too late')

  await expect(withTimeout({ clock: new FakeClock(), timeoutMs: 1, signal }, job)).rejects.toBe('too late')

  expect(job).not.toHaveBeenCalled()
})

test('leaves no timer or listener behind', async () => {
  const clock = new FakeClock()
  const { signal } = new AbortController()

  await withTimeout({ clock, timeoutMs: 5000, signal }, async () => 'done')

  expect(clock.pendingTimers).toBe(0)
  expect(getEventListeners(signal, 'abort')).toEqual([])
})

test('stops waiting for work that ignores its signal', async () => {
  const stop = new AbortController()
  const waiting = abortable(new Promise(() => {}), stop.signal)

  stop.abort('enough')

  await expect(waiting).rejects.toBe('enough')
})

test('does not wait for work whose signal has aborted already', async () => {
  await expect(abortable(new Promise(() => {}), AbortSignal.abort('too late'))).rejects.toBe('too late')
})

test('passes on the result of work that ends first, and leaves no listener', async () => {
  const { signal } = new AbortController()

  expect(await abortable(Promise.resolve('done'), signal)).toBe('done')
  expect(getEventListeners(signal, 'abort')).toEqual([])
})

test('passes on the failure of work that ends first', async () => {
  await expect(abortable(Promise.reject('broken'), new AbortController().signal)).rejects.toBe('broken')
})
