import { FakeClock } from '@testlevels/clock/testing'
import { expect, test } from 'vitest'
import { FakeServerPoller } from '../src/testing/fake-server-poller.ts'
import { watch } from '../src/index.ts'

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
