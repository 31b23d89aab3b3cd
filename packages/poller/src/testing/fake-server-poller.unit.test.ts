import { FakeClock } from '@testlevels/clock/testing'
import { describe, test } from 'vitest'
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
