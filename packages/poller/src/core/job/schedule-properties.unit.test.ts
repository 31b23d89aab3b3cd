import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { API, APP, startJob } from '../../../test/job-setup.ts'

const INTERVAL_MS = 1000
const TIMEOUT_MS = 2000

const steps = fc.array(
  fc.oneof(
    { weight: 8, arbitrary: fc.record({ act: fc.constant('tick'), ms: fc.nat(2500) }) },
    {
      weight: 8,
      arbitrary: fc.record({ act: fc.constantFrom('suspend', 'resume', 'stall'), ms: fc.nat(2500) }),
    },
    { weight: 1, arbitrary: fc.record({ act: fc.constant('stop'), ms: fc.constant(0) }) },
  ),
  { maxLength: 25, size: 'max' },
)

test('any order of suspend, resume, tick, stall and stop keeps the promises of the schedule', async () => {
  const property = fc.asyncProperty(
    steps,
    fc.nat(3000),
    fc.integer({ min: 1, max: 3 }),
    async (script, afterMs, concurrency) => {
      const options = { targets: [APP, API], intervalMs: INTERVAL_MS, timeoutMs: TIMEOUT_MS, concurrency }
      const { clock, poller, job, stop, done } = startJob(options)
      poller.set(APP, { status: 200, afterMs })
      const startsOf = (target: string) =>
        poller.polls.filter(({ url }) => url === `${target}/`).map(({ at }) => at)
      let suspended = false
      let pollsWhileHalted = 0

      for (const { act, ms } of script) {
        const before = poller.polls.length
        if (act === 'suspend' || act === 'resume') {
          job[act]()
          suspended = act === 'suspend'
        }
        if (act === 'stop') stop.abort()
        if (act === 'stall') clock.stall(ms)
        if (act === 'tick') await clock.advance(ms)
        if (suspended || stop.signal.aborted) pollsWhileHalted += poller.polls.length - before
        expect(poller.inFlight).toBeLessThanOrEqual(concurrency)
      }
      expect(pollsWhileHalted, 'nothing starts while suspended or stopped').toBe(0)

      const before = startsOf(API).length
      job.resume()
      await clock.advance(20_000)
      expect(startsOf(API).length > before, 'a resume revives all but a stopped job').toBe(
        !stop.signal.aborted,
      )

      const gaps = (target: string) =>
        startsOf(target).flatMap((at, index, all) => (index ? at - all[index - 1]! : []))
      expect(Math.min(...gaps(API)), 'no burst').toBeGreaterThanOrEqual(0.9 * INTERVAL_MS)
      expect(Math.min(...gaps(APP)), 'no overlap').toBeGreaterThanOrEqual(Math.min(afterMs, TIMEOUT_MS))

      stop.abort()
      await done
      expect(clock.pendingTimers, 'nothing is left behind').toBe(0)
    },
  )

  await fc.assert(property, { seed: 1, numRuns: 150 })
})
