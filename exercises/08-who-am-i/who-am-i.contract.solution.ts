import { rmSync } from 'node:fs'
import { Matchers, PactV3 } from '@pact-foundation/pact'
import { beforeAll, expect, test } from 'vitest'
import { whoAmI } from './who-am-i.ts'

const dir = `${import.meta.dirname}/pacts`
const provider = new PactV3({ consumer: 'web', provider: 'users', dir, logLevel: 'error' })

// Pact adds to an old file, which would keep the interactions that you have changed.
beforeAll(() => rmSync(dir, { recursive: true, force: true }))

test('learns who owns a good token', async () => {
  provider
    .given('a user has the token good-token')
    .uponReceiving('a request with a good token')
    .withRequest({ method: 'GET', path: '/me', headers: { Authorization: 'Bearer good-token' } })
    .willRespondWith({
      status: 200,
      body: { id: Matchers.string('u1'), display_name: Matchers.string('Ada') },
    })

  await provider.executeTest(async ({ url }) => {
    expect(await whoAmI(url, 'good-token')).toEqual({ id: 'u1', name: 'Ada' })
  })
})

test('finds nobody for an unknown token', async () => {
  provider
    .uponReceiving('a request with an unknown token')
    .withRequest({ method: 'GET', path: '/me', headers: { Authorization: 'Bearer unknown-token' } })
    .willRespondWith({ status: 401 })

  await provider.executeTest(async ({ url }) => {
    expect(await whoAmI(url, 'unknown-token')).toBeUndefined()
  })
})

test('tells an outage from an unknown token', async () => {
  provider
    .given('the database is down')
    .uponReceiving('a request during an outage')
    .withRequest({ method: 'GET', path: '/me', headers: { Authorization: 'Bearer good-token' } })
    .willRespondWith({ status: 503 })

  await provider.executeTest(async ({ url }) => {
    await expect(whoAmI(url, 'good-token')).rejects.toThrow('The users service answered 503')
  })
})
