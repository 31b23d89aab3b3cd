import { rmSync } from 'node:fs'
import { Matchers, PactV3 } from '@pact-foundation/pact'
import { beforeAll, expect, test } from 'vitest'
import { whoAmI } from './who-am-i.ts'

const dir = `${import.meta.dirname}/pacts`
const provider = new PactV3({ consumer: 'web', provider: 'users', dir, logLevel: 'error' })

// Pact adds to an old file, which would keep the interactions that you have changed.
beforeAll(() => rmSync(dir, { recursive: true, force: true }))

// This test passes, but it leaves out the token and the name. Make it exact.
test('learns who owns a good token', async () => {
  provider
    .given('a user has the token good-token')
    .uponReceiving('a request with a good token')
    .withRequest({ method: 'GET', path: '/me' })
    .willRespondWith({ status: 200, body: { id: Matchers.string('u1') } })

  await provider.executeTest(async ({ url }) => {
    expect(await whoAmI(url, 'good-token')).toMatchObject({ id: 'u1' })
  })
})

test.todo('finds nobody for an unknown token')

// Go on with the README's last rule.
