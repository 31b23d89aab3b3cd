import { expect, test } from 'vitest'
import { clockSuite } from './clock-suite.ts'
import type { Clock } from './clock.ts'
import { FakeClock } from './fake-clock.ts'

type Fault = (clock: Clock) => Partial<Clock>

/** Runs the suite on a clock that has one fault, and resolves with the titles of the tests that fail. */
async function failures(fault: Fault) {
  const results: Promise<string[]>[] = []
  clockSuite(
    (title, body) =>
      results.push(
        body().then(
          () => [],
          () => [title],
        ),
      ),
    () => {
      const fake = new FakeClock()
      const clock: Clock = { now: () => fake.now(), date: () => fake.date(), after: fake.after.bind(fake) }
      return { clock: { ...clock, ...fault(clock) }, pass: (ms) => fake.advance(ms) }
    },
  )
  return (await Promise.all(results)).flat()
}

test.each<[string, Fault, string]>([
  ['fires at once', () => ({ after: (_ms, callback) => (callback(), () => {}) }), 'none at once'],
  [
    'cannot cancel',
    (clock) => ({ after: (ms, callback) => (clock.after(ms, callback), () => {}) }),
    'cancelled',
  ],
  [
    'fires twice',
    (clock) => ({ after: (ms, callback) => (clock.after(ms, callback), clock.after(ms, callback)) }),
    'a timer once',
  ],
  ['stands still', () => ({ now: () => 0 }), 'has moved on'],
])('the suite fails a clock that %s', async (_, fault, title) => {
  expect(await failures(fault)).toContainEqual(expect.stringContaining(title))
})
