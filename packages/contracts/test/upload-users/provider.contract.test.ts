import { join } from 'node:path'
import { Verifier } from '@pact-foundation/pact'
import { expect, test } from 'vitest'
import { startRealUsers } from './real-users.ts'
import { STATES } from './states.ts'

// Under these variables the verifier would send even a local request to a proxy, or ask a broker for pacts.
for (const name of Object.keys(process.env)) if (/_PROXY$|^PACT_BROKER_/i.test(name)) delete process.env[name]

const PACT = join(import.meta.dirname, '../../pacts/upload-users.json')

test('the real users service answers as upload expects', async () => {
  const { url, database, createUser } = await startRealUsers()

  // Only the service can make a token, so a real one replaces the pact's example on the way in.
  const realTokens = new Map<string, string>()
  async function userWith(params: unknown) {
    const user = await createUser()
    realTokens.set((params as { token: string }).token, user.token)
    return user
  }

  const results = await new Verifier({
    providerBaseUrl: url,
    pactUrls: [PACT],
    stateHandlers: {
      [STATES.goodToken]: async (params) => {
        await userWith(params)
      },
      [STATES.revokedToken]: async (params) => {
        const user = await userWith(params)
        await user.revoke()
      },
      [STATES.databaseDown]: {
        async setup(params) {
          await userWith(params)
          database.refuse()
        },
        teardown: async () => database.heal(),
      },
    },
    requestFilter({ headers }, _response, next) {
      headers.authorization &&= headers.authorization.replace(
        /\S+$/,
        (token: string) => realTokens.get(token) ?? token,
      )
      next()
    },
    followRedirects: false,
    logLevel: 'error',
  }).verifyProvider()

  expect(JSON.parse(results).interactionResults).toHaveLength(4)
})
