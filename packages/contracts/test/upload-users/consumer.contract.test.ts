import { Matchers, PactV3 } from '@pact-foundation/pact'
import { UnauthenticatedError, UnavailableError, UsersClient } from '@testlevels/upload'
import { expect, test } from 'vitest'
import { recordingFolder } from '../pact/recording-folder.ts'
import { STATES } from './states.ts'

const USER_ID = '7b0c1f0e-5a52-4c0b-9d7e-3f6a2b8c4d1e'

const dir = recordingFolder('upload-users')
const provider = new PactV3({ consumer: 'upload', provider: 'users', dir, logLevel: 'error' })

// The client reads only the status and `id`, so the pact asks for no more: users is free to change the rest.
test('learns who owns a good token', async () => {
  provider
    .given(STATES.goodToken, { token: 'good-token' })
    .uponReceiving('a request with a good token')
    .withRequest({ method: 'GET', path: '/me', headers: { Authorization: 'Bearer good-token' } })
    .willRespondWith({ status: 200, body: { id: Matchers.string(USER_ID) } })

  await provider.executeTest(async ({ url }) => {
    expect(await new UsersClient({ url }).identify('good-token')).toBe(USER_ID)
  })
})

test('refuses an unknown token', async () => {
  provider
    .uponReceiving('a request with an unknown token')
    .withRequest({ method: 'GET', path: '/me', headers: { Authorization: 'Bearer unknown-token' } })
    .willRespondWith({ status: 401 })

  await provider.executeTest(async ({ url }) => {
    await expect(new UsersClient({ url }).identify('unknown-token')).rejects.toThrow(UnauthenticatedError)
  })
})

test('refuses a revoked token', async () => {
  provider
    .given(STATES.revokedToken, { token: 'revoked-token' })
    .uponReceiving('a request with a revoked token')
    .withRequest({ method: 'GET', path: '/me', headers: { Authorization: 'Bearer revoked-token' } })
    .willRespondWith({ status: 401 })

  await provider.executeTest(async ({ url }) => {
    await expect(new UsersClient({ url }).identify('revoked-token')).rejects.toThrow(UnauthenticatedError)
  })
})

test('tells an outage from a bad token', async () => {
  provider
    .given(STATES.databaseDown, { token: 'good-token' })
    .uponReceiving('a request during an outage')
    .withRequest({ method: 'GET', path: '/me', headers: { Authorization: 'Bearer good-token' } })
    .willRespondWith({ status: 503 })

  await provider.executeTest(async ({ url }) => {
    await expect(new UsersClient({ url }).identify('good-token')).rejects.toThrow(UnavailableError)
  })
})
