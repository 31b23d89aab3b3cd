import { createHash, timingSafeEqual } from 'node:crypto'
import type { Authenticator } from '../core/authenticator.ts'
import { UnauthenticatedError } from '../core/errors.ts'

// Stored with every image. It is not made from the token, so a new token still finds the old images.
export const SINGLE_OWNER = 'owner'

// Digests have one length, so the comparison takes the same time whatever is sent.
const digest = (token: string): Buffer => createHash('sha256').update(token).digest()

/** One owner with one token, for a service that runs without the users service. */
export class SingleOwner implements Authenticator {
  readonly #expected: Buffer

  constructor(token: string) {
    this.#expected = digest(token)
  }

  async identify(token: string): Promise<string> {
    if (timingSafeEqual(digest(token), this.#expected)) return SINGLE_OWNER
    throw new UnauthenticatedError('The token is not the one that this service was started with.')
  }
}
