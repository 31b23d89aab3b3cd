import { getEventListeners } from 'node:events'
import { FakeClock } from '@testlevels/runtime/testing'
import { expect, test } from 'vitest'
import { DecodeQueue } from './decode-queue.ts'

function setup() {
  const clock = new FakeClock()
  const queue = new DecodeQueue({ capacity: 10, maxWaiting: 5, maxWaitMs: 1000 }, clock)
  const started: string[] = []

  function add(name: string, weight: number) {
    const caller = new AbortController()
    let end: (error?: Error) => void
    const job = () =>
      new Promise<string>((resolve, reject) => {
        started.push(name)
        end = (error) => (error ? reject(error) : resolve(name))
      })
    const outcome = queue.run(weight, caller.signal, job).catch((error: unknown) => error)
    return { caller, outcome, end: (error?: Error) => end(error) }
  }

  return { queue, clock, add, started: () => clock.advance(0).then(() => started) }
}

test('runs jobs together while their weights fit, and the next when one ends', async () => {
  const { add, started } = setup()
  const [a] = [add('a', 6), add('b', 4), add('c', 1), add('d', 5), add('e', 1)]
  expect(await started()).toEqual(['a', 'b'])

  a.end()

  expect(await a.outcome).toBe('a')
  expect(await started()).toEqual(['a', 'b', 'c', 'd'])
})

test('runs a job heavier than the capacity alone, and lets no light one overtake it', async () => {
  const { add, started } = setup()
  const [first, heavy] = [add('first', 1), add('heavy', 99), add('light', 1)]
  expect(await started()).toEqual(['first'])

  first.end()
  expect(await started()).toEqual(['first', 'heavy'])

  heavy.end()
  expect(await started()).toEqual(['first', 'heavy', 'light'])
})

test('starts the next job when one fails', async () => {
  const { add, started } = setup()
  const [failing] = [add('failing', 10), add('next', 10)]

  failing.end(new Error('damaged'))

  expect(await failing.outcome).toEqual(new Error('damaged'))
  expect(await started()).toEqual(['failing', 'next'])
})

test('removes an aborted job from the queue, and starts those behind it', async () => {
  const { add, started } = setup()
  const [, leaving] = [add('running', 5), add('leaving', 10), add('behind', 5)]

  leaving.caller.abort('disconnected')

  expect(await leaving.outcome).toBe('disconnected')
  expect(await started()).toEqual(['running', 'behind'])
})

test('counts an aborted job against the capacity until it ends', async () => {
  const { add, started } = setup()
  const [running] = [add('running', 10), add('waiting', 1)]

  running.caller.abort()

  expect(await started()).toEqual(['running'])
})

test('never starts a job that was aborted beforehand', async () => {
  await expect(setup().queue.run(1, AbortSignal.abort('too late'), async () => 'ran')).rejects.toBe(
    'too late',
  )
})

test('leaves no timer or listener once a waiting job has started', async () => {
  const { add, started, clock } = setup()
  const [first, second] = [add('first', 10), add('second', 10)]

  first.end()
  await started()

  expect(clock.pendingTimers).toBe(0)
  expect(getEventListeners(second.caller.signal, 'abort')).toEqual([])
})
