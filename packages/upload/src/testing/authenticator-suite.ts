import assert from 'node:assert/strict'
import type { Authenticator } from '../core/authenticator.ts'
import { UnauthenticatedError } from '../core/errors.ts'
import { type Test } from './suite.ts'

const WRONG_TOKENS: readonly string[] = [
  'unknown',
  'good-toke',
  'good-token2',
  'GOOD-TOKEN',
  '',
  'constructor',
  'good-token\n',
  '写真good-token',
]

/**
 * What every `Authenticator` must do. `create` returns one that knows the given token.
 *
 * @example
 * authenticatorSuite(test, (token) => new FakeAuthenticator({ [token]: 'owner-1' }))
 */
export function authenticatorSuite(
  test: Test,
  create: (token: string) => Authenticator | Promise<Authenticator>,
): void {
  test('gives a token the same owner every time', async () => {
    const authenticator: Authenticator = await create('good-token')

    const owner: string = await authenticator.identify('good-token')

    assert.match(owner, /\S/)
    assert.equal(await authenticator.identify('good-token'), owner)
  })

  for (const token of WRONG_TOKENS) {
    test(`refuses the token ${JSON.stringify(token)}`, async () => {
      const authenticator: Authenticator = await create('good-token')

      await assert.rejects(authenticator.identify(token), UnauthenticatedError)
    })
  }
}
