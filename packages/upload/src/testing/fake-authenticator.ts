import type { Authenticator } from '../core/authenticator.ts'
import { UnauthenticatedError } from '../core/errors.ts'

/**
 * Knows the tokens that it is given.
 *
 * @example
 * await new FakeAuthenticator({ 'good-token': 'owner-1' }).identify('good-token') // 'owner-1'
 */
export class FakeAuthenticator implements Authenticator {
  readonly #owners: Map<string, string>

  constructor(ownerByToken: Record<string, string>) {
    this.#owners = new Map(Object.entries(ownerByToken))
  }

  async identify(token: string): Promise<string> {
    const owner: string | undefined = this.#owners.get(token)
    if (owner === undefined) throw new UnauthenticatedError('The token is unknown.')
    return owner
  }
}
