import { FakeClock } from '@testlevels/runtime/testing'
import { describe, expect, test } from 'vitest'
import { FakeServerPoller } from '../src/testing/fake-server-poller.ts'
import { DeadlineError, parseTargetsFile, UsageError, wait, type WaitOptions, watch } from '../src/index.ts'
import { API, APP, fakes } from './job-setup.ts'
import { limitOpenFiles } from './limit-open-files.ts'

const YEAR_MS = 365 * 24 * 3_600_000

test('keeps the process alive for as long as a watch is suspended, and lets go when it ends', async () => {
  const clock = new FakeClock()
  const stop = new AbortController()
  const { suspend, done } = watch(['app.test'], {
    clock,
    poller: new FakeServerPoller(clock),
    signal: stop.signal,
  })

  suspend()
  await clock.advance(YEAR_MS)
  expect(clock.pendingTimers).toBe(1)

  stop.abort()
  await done
  expect(clock.pendingTimers).toBe(0)
})

test('a watch can be suspended and resumed, and has its summaries at any time', async () => {
  const { clock, poller } = fakes()
  const { suspend, resume, summaries } = watch([APP], { clock, poller })
  await clock.advance(0)

  suspend()
  await clock.advance(5000)
  expect(summaries()).toMatchObject([{ checks: 1 }])

  resume()
  await clock.advance(0)
  expect(summaries()).toMatchObject([{ checks: 2 }])
})

describe.each([
  ['watch', async (targets: string[], options: WaitOptions) => watch(targets, options).done],
  ['wait', wait],
])('the function %s', (_, run) => {
  /** Polls servers that never answer. */
  function start(options: WaitOptions, targets = [APP]) {
    const doubles = fakes()
    for (const url of targets) doubles.poller.set(url, 'hang')
    const { clock, poller, logger, stop } = doubles
    const ended = run(targets, { clock, poller, logger, signal: stop.signal, ...options }).catch(
      (error) => error,
    )
    return { ...doubles, ended }
  }

  test('takes `intervalMs`, `timeoutMs` and `logger`', async () => {
    const { clock, logger, starts } = start({ intervalMs: 300, timeoutMs: 50 })

    await clock.advance(300)

    expect(starts()).toEqual([0, 300])
    expect(logger.lines).toEqual([`${APP} -- Error trying to get state: timeout after 50ms`])
  })

  test('calls `onCheck` with each check', async () => {
    const errors: unknown[] = []
    const { clock } = start({ intervalMs: 100, timeoutMs: 50, onCheck: ({ error }) => errors.push(error) })

    await clock.advance(150)

    expect(errors).toEqual(['timeout after 50ms', 'timeout after 50ms'])
  })

  test('has no more checks in flight than `concurrency`', async () => {
    const { clock, poller } = start({ concurrency: 1 }, [APP, API])

    await clock.advance(0)

    expect(poller.inFlight).toBe(1)
  })

  test('starts a check beside one that has run for `overlapAfterMs`', async () => {
    const { clock, starts } = start({ intervalMs: 100, overlapAfterMs: 200 })

    await clock.advance(400)

    expect(starts()).toEqual([0, 200, 400])
  })

  test('drops its checks when `signal` aborts', async () => {
    const { clock, poller, stop, ended } = start({})
    await clock.advance(0)

    stop.abort()
    await ended
    await clock.advance(0)

    expect(poller.inFlight).toBe(0)
    expect(clock.pendingTimers).toBe(0)
  })

  test.each([
    [{}, [APP, 'ftp://app.test']],
    [{ status: 'ok' }, [APP]],
    [{ intervalMs: 0 }, [APP]],
  ])(
    'refuses the options %j with the targets %j before any request, and leaves no timer',
    async (options, targets) => {
      const { clock, poller, ended } = start(options, targets)

      expect(await ended).toBeInstanceOf(UsageError)
      expect(poller.polls).toEqual([])
      expect(clock.pendingTimers).toBe(0)
    },
  )
})

test('a wait for `down` rejects at `deadlineMs` with the targets that are still up', async () => {
  const { clock, poller } = fakes()
  const targets = parseTargetsFile(Buffer.from('app.test\ndown.test\n'))
  const error = wait(targets, { clock, poller, down: true, deadlineMs: 250 }).catch((error) => error)

  await clock.advance(250)

  expect(await error).toBeInstanceOf(DeadlineError)
  expect(await error).toMatchObject({ notReady: [{ url: APP }] })
})

test.each([
  ['watch', 18, watch],
  ['wait', 36, wait],
])('with 100 open files at most, %s has %d checks in flight', async (_, inFlight, run) => {
  limitOpenFiles(100)
  const { clock, poller } = fakes()
  const targets = Array.from({ length: 50 }, (_, index) => `${APP}/${index}`)
  for (const url of targets) poller.set(url, 'hang')

  void run(targets, { clock, poller })
  await clock.advance(100)

  expect(poller.inFlight).toBe(inFlight)
})
