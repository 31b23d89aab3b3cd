import { FakeClock } from '@testlevels/runtime/testing'
import { PollerJob, type PollerJobOptions } from '../src/core/job/poller-job.ts'
import { FakeLogger } from '../src/testing/fake-logger.ts'
import { FakeServerPoller } from '../src/testing/fake-server-poller.ts'

export const APP = 'http://app.test'
export const API = 'http://api.test'

interface Fakes {
  clock: FakeClock
  poller: FakeServerPoller
  logger: FakeLogger
  stop: AbortController
  /** When each poll started. */
  starts: () => number[]
}

/** Fakes in which `APP` and `API` answer 200 at once. */
export function fakes(): Fakes {
  const clock = new FakeClock()
  const poller = new FakeServerPoller(clock)
  poller.set(APP, { status: 200 })
  poller.set(API, { status: 200 })
  const starts = (): number[] => poller.polls.map(({ at }) => at)
  return { clock, poller, logger: new FakeLogger(), stop: new AbortController(), starts }
}

/** A running job that checks `APP` every second, from the moment that the clock moves. */
export function startJob(
  options: Partial<PollerJobOptions> = {},
): Fakes & { job: PollerJob; done: ReturnType<PollerJob['run']> } {
  const doubles: Fakes = fakes()
  const job = new PollerJob({ targets: [APP], ...doubles, ...options })
  return { ...doubles, job, done: job.run(doubles.stop.signal) }
}
