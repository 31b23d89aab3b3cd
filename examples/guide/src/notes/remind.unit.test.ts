import { FakeClock } from '@testlevels/runtime/testing'
import { expect, test } from 'vitest'
import { remind } from './remind.ts'

test('rings once, at the given time', async () => {
  const clock = new FakeClock() // It starts at 2026-01-01T00:00:00Z.
  const rings: number[] = []
  remind(clock, new Date('2026-01-01T00:01:00Z'), () => rings.push(clock.now()))

  await clock.advance(600_000)

  expect(rings).toEqual([60_000])
  expect(clock.pendingTimers).toBe(0)
})
