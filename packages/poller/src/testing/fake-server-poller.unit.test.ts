import { FakeClock } from '@testlevels/runtime/testing'
import { describe, expect, test } from 'vitest'
import { type Behaviour, FakeServerPoller } from './fake-server-poller.ts'
import { serverPollerSuite } from './server-poller-suite.ts'

describe('the fake poller', () => {
  serverPollerSuite(test, () => {
    const poller = new FakeServerPoller(new FakeClock())
    const serve = async (behaviour: Behaviour) => {
      poller.set('http://app.test', behaviour)
      return 'http://app.test'
    }
    return {
      poller,
      answering: (status) => serve({ status }),
      hanging: () => serve('hang'),
      dropping: () => serve({ error: 'connection closed' }),
    }
  })
})

test('finds a target that is not HTTP up, with no status', async () => {
  const poller = new FakeServerPoller(new FakeClock())
  poller.set('tcp://db.test:5432', { status: 200 })

  const state = await poller.poll(new URL('tcp://db.test:5432'), new AbortController().signal)

  expect(state).toEqual({ ok: true, status: null, description: 'connected' })
})

test('finds a switch of protocols down, as the real poller does', async () => {
  const poller = new FakeServerPoller(new FakeClock())
  poller.set('http://app.test', { status: 101 })

  expect(await poller.poll(new URL('http://app.test'), new AbortController().signal)).toMatchObject({
    ok: false,
  })
})
