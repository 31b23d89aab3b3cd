import { equal, rejects } from 'node:assert/strict'
import { Matchers, type V3Request } from '@pact-foundation/pact'
import { UnauthenticatedError, UnavailableError, UsersClient } from '@testlevels/upload'
import type { Consumer } from '../pact/consumer.ts'
import { STATES } from './states.ts'

const USER_ID = '7b0c1f0e-5a52-4c0b-9d7e-3f6a2b8c4d1e'

// The header is exact. Pact's `fromProviderState` would match any text, even without "Bearer".
const getMe = (token: string): V3Request => ({
  method: 'GET',
  path: '/me',
  headers: { Authorization: `Bearer ${token}` },
})

const identify = (url: string, token: string): Promise<string> => new UsersClient({ url }).identify(token)

// The client reads the status and `id`, so the pact asks for no more: users is free to change the rest.
export const upload: Consumer = {
  consumer: 'upload',
  provider: 'users',
  tests: {
    'learns whose a good token is': (pact) =>
      pact
        .given(STATES.goodToken, { token: 'good-token' })
        .uponReceiving('a request with a good token')
        .withRequest(getMe('good-token'))
        .willRespondWith({ status: 200, body: { id: Matchers.string(USER_ID) } })
        .executeTest(async ({ url }) => equal(await identify(url, 'good-token'), USER_ID)),

    'refuses an unknown token': (pact) =>
      pact
        .uponReceiving('a request with an unknown token')
        .withRequest(getMe('unknown-token'))
        .willRespondWith({ status: 401 })
        .executeTest(({ url }) => rejects(identify(url, 'unknown-token'), UnauthenticatedError)),

    'refuses a revoked token': (pact) =>
      pact
        .given(STATES.revokedToken, { token: 'revoked-token' })
        .uponReceiving('a request with a revoked token')
        .withRequest(getMe('revoked-token'))
        .willRespondWith({ status: 401 })
        .executeTest(({ url }) => rejects(identify(url, 'revoked-token'), UnauthenticatedError)),

    'tells an outage from a bad token': (pact) =>
      pact
        .given(STATES.databaseDown, { token: 'good-token' })
        .uponReceiving('a request during an outage')
        .withRequest(getMe('good-token'))
        .willRespondWith({ status: 503 })
        .executeTest(({ url }) => rejects(identify(url, 'good-token'), UnavailableError)),
  },
}
