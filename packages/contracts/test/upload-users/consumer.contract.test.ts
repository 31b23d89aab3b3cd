import { mkdtemp, readFile, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Matchers, PactV3 } from '@pact-foundation/pact'
import { UnauthenticatedError, UnavailableError, UsersClient } from '@testlevels/upload'
import { afterAll, describe, expect, test } from 'vitest'
import { STATES } from './states.ts'

const USER_ID = '7b0c1f0e-5a52-4c0b-9d7e-3f6a2b8c4d1e'

// Pact adds to a file that exists, so each run starts in an empty folder.
const dir = await mkdtemp(join(tmpdir(), 'pact-'))
afterAll(() => rm(dir, { recursive: true }))
const provider = new PactV3({ consumer: 'upload', provider: 'users', dir, logLevel: 'error' })

// The last test reads what the others record, so the order is fixed.
describe('upload, as a client of users', { shuffle: false }, () => {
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

  test('the tests above have recorded the committed pact', async () => {
    const { metadata, ...pact } = JSON.parse(await readFile(join(dir, 'upload-users.json'), 'utf8'))
    // The rest of the metadata is Pact's own version, and an upgrade is no change of contract.
    pact.metadata = { pactSpecification: metadata.pactSpecification }

    await expect(`${JSON.stringify(pact, null, 2)}\n`).toMatchFileSnapshot('../../pacts/upload-users.json')
  })
})
