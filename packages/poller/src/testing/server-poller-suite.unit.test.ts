import { FakeClock } from '@testlevels/runtime/testing'
import { expect, test } from 'vitest'
import type { ServerPoller } from '../core/job/server-poller.ts'
import { type Behaviour, FakeServerPoller } from './fake-server-poller.ts'
import { serverPollerSuite } from './server-poller-suite.ts'

type Fault = (poll: ServerPoller['poll']) => ServerPoller['poll']

/** Runs the suite on a poller that has one fault, and resolves with the titles of the tests that fail. */
async function failures(fault: Fault) {
  const results: Promise<string[]>[] = []
  serverPollerSuite(
    (title, body) =>
      results.push(
        body().then(
          () => [],
          () => [title],
        ),
      ),
    () => {
      const fake = new FakeServerPoller(new FakeClock())
      const serve = async (behaviour: Behaviour) => (
        fake.set('http://app.test', behaviour),
        'http://app.test'
      )
      return {
        poller: { poll: fault(fake.poll.bind(fake)) },
        answering: (status) => serve({ status }),
        hanging: () => serve('hang'),
        dropping: () => serve({ error: 'connection closed' }),
      }
    },
  )
  return (await Promise.all(results)).flat()
}

test('the suite fails a poller that has up and down the wrong way round', async () => {
  const fault: Fault = (poll) => (url, signal) =>
    poll(url, signal).then((state) => ({ ...state, ok: !state.ok }))

  expect(await failures(fault)).toEqual([
    'resolves with 200 OK as up',
    'resolves with 299 as up',
    'resolves with 300 Multiple Choices as down',
    'resolves with 404 Not Found as down',
    'resolves with 500 Internal Server Error as down',
  ])
})

test('the suite fails a poller that loses the cause of a failure', async () => {
  const fault: Fault = (poll) => (url, signal) => poll(url, signal).catch(() => Promise.reject(new Error()))

  expect(await failures(fault)).toEqual([
    expect.stringContaining('the connection is dropped'),
    expect.stringContaining('aborts during a poll'),
    expect.stringContaining('has aborted already'),
  ])
})
