import { FakeClock } from '@testlevels/runtime/testing'
import { expect, test } from 'vitest'
import { retryWithBackoff } from './retry-with-backoff.ts'

function setup(failures: number, onFailure: (error: Error) => Promise<void> = async () => {}) {
  const [clock, stop] = [new FakeClock(), new AbortController()]
  const tries: number[] = []
  const attempt = async () => {
    if (tries.push(clock.now()) <= failures) throw new Error(`failure ${tries.length}`)
    return 'up'
  }
  return { clock, stop, tries, result: retryWithBackoff(attempt, { clock, signal: stop.signal, onFailure }) }
}

test('pauses from 50 ms up to 5 s between attempts', async () => {
  const { clock, tries, result } = setup(8)

  await clock.advance(60_000)

  expect(tries.map((time, n) => time - (tries[n - 1] ?? 0))).toEqual([
    50, 100, 200, 400, 800, 1600, 3200, 5000, 5000,
  ])
  expect(await result).toBe('up')
})

test('reports each failure, and goes on when the report fails too', async () => {
  const reported: string[] = []
  const { clock, result } = setup(2, async ({ message }) => {
    reported.push(message)
    throw new Error('the disk is full')
  })

  await clock.advance(1000)

  expect(reported).toEqual(['failure 1', 'failure 2'])
  expect(await result).toBe('up')
})

test('stops in the middle of a pause', async () => {
  const { clock, stop, tries, result } = setup(Infinity)
  await clock.advance(60)

  stop.abort()

  expect(await result).toBeUndefined()
  expect(tries).toHaveLength(1)
  expect(clock.pendingTimers).toBe(0)
})
