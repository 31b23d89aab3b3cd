import { expect, test } from 'vitest'
import { pactFile } from '../pact/committed-pacts.ts'
import { verifyProvider } from '../pact/verify-provider.ts'
import { startRealUsers } from './real-users.ts'
import { STATES } from './states.ts'

test('the real users service answers as upload expects', async () => {
  const { url, database, createUser } = await startRealUsers()

  // Only the service can make a token, so a real one replaces the pact's example on the way in.
  const realTokens = new Map<string, string>()
  async function userWith(params: unknown) {
    const user = await createUser()
    realTokens.set((params as { token: string }).token, user.token)
    return user
  }

  const passed = await verifyProvider(pactFile('upload-users'), {
    providerBaseUrl: url,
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
  })

  expect(passed).toHaveLength(4)
})
