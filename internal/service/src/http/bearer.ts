import { hash, timingSafeEqual } from 'node:crypto'
import type { IncomingHttpHeaders } from 'node:http'
import { Problem } from './problem.ts'

interface WithHeaders {
  headers: IncomingHttpHeaders
}

/** The token of `Authorization: Bearer <token>`. Throws a 401 problem when there is none. */
export function bearerToken({ headers }: WithHeaders): string {
  const token: string | undefined = /^bearer +([!-~]+)$/i.exec(headers.authorization ?? '')?.[1]
  if (token === undefined) throw new Problem(401, 'Send the header "Authorization: Bearer <token>".')
  return token
}

/** Compares with a secret in constant time. It compares digests, so that not even the length shows. */
export function secretMatcher(secret: string): (candidate: string) => boolean {
  const expected: Buffer = hash('sha256', secret, 'buffer')
  return (candidate) => timingSafeEqual(hash('sha256', candidate, 'buffer'), expected)
}

/**
 * An `onRequest` hook that lets one token through. It runs before the body is read.
 *
 * @example
 * app.addHook('onRequest', requireToken(adminToken, 'This route needs the admin token.'))
 */
export function requireToken(secret: string, refusal: string): (request: WithHeaders) => Promise<void> {
  const matches: (candidate: string) => boolean = secretMatcher(secret)
  return async (request) => {
    if (!matches(bearerToken(request))) throw new Problem(401, refusal)
  }
}
