// A unit test. The job is real; the network, the logger and the clock are fakes that the test hands to it.
// It proves what the job logs and when it polls, and an hour of polling takes no real time.
// It cannot prove that a real server is ever asked: wait.e2e.test.ts does that.
// To run it in a project of your own, install msw too: @testlevels/poller/testing imports it.
import { PollerJob } from '@testlevels/poller'
import { FakeClock, FakeLogger, FakeServerPoller } from '@testlevels/poller/testing'
import { expect, test } from 'vitest'

const APP = 'http://app.test'
const SECOND = 1000
const HOUR = 3600 * SECOND

/** A job that polls a healthy server once a second. Each test changes the one thing that it is about. */
function setup() {
  const clock = new FakeClock()
  const logger = new FakeLogger()
  const poller = new FakeServerPoller(clock)
  poller.set(APP, { status: 200 })
  const job = new PollerJob({ targets: [APP], intervalMs: SECOND, poller, logger, clock })
  return { job, poller, logger, clock }
}

test('logs the status that the server answers with', async () => {
  const { job, logger, clock } = setup()

  void job.run()
  await clock.advance(0) // The first poll is due at once.

  expect(logger.lines).toEqual(['http://app.test -- 200 OK'])
})

test('logs the cause when the server cannot be reached', async () => {
  const { job, poller, logger, clock } = setup()
  poller.set(APP, { error: 'connection refused' })

  void job.run()
  await clock.advance(0)

  expect(logger.lines).toEqual(['http://app.test -- Error trying to get state: connection refused'])
})

test('does not poll while it is suspended, and polls again once it is resumed', async () => {
  const { job, poller, clock } = setup()
  void job.run()
  await clock.advance(0)

  job.suspend()
  await clock.advance(HOUR)
  expect(poller.polls).toHaveLength(1)

  job.resume()
  await clock.advance(SECOND)
  expect(poller.polls.map(({ at }) => at)).toEqual([0, HOUR, HOUR + SECOND])
})
