import { expect, test } from 'vitest'
import { PollerJob } from '../src/index.ts'
import { FakeClock, FakeLogger, FakeServerPoller } from '../src/testing.ts'

test('the doubles run an hour of polling with no network and no waiting', async () => {
  const clock = new FakeClock()
  const poller = new FakeServerPoller(clock)
  const logger = new FakeLogger()
  poller.set('http://app.test', { status: 200 })
  const job = new PollerJob({ targets: ['app.test'], poller, logger, clock, intervalMs: 3_600_000, count: 2 })

  const done = job.run()
  await clock.advance(3_600_000)
  await done

  expect(logger.lines).toEqual(['http://app.test -- 200 OK', 'http://app.test -- 200 OK'])
})
