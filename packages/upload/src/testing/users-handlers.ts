import { http, type HttpHandler, HttpResponse } from 'msw'

export interface UsersHandlersOptions {
  /** Where the client expects the users service. */
  url: string
  /** The id of the user for each good token. Any other token is unknown. */
  tokens?: Record<string, string>
  /** Tokens that were good once. The service answers them as it does unknown ones. */
  revoked?: string[]
  databaseDown?: boolean
}

/**
 * msw handlers that stand for the users service's `GET /me`. They are verified against the same pact as
 * the real service.
 *
 * @example
 * server.use(...usersHandlers({ url: 'http://users.test', tokens: { 'good-token': userId } }))
 */
export function usersHandlers(options: UsersHandlersOptions): HttpHandler[] {
  const { url, tokens = {}, revoked = [], databaseDown = false } = options
  return [
    http.get(`${url.replace(/\/$/, '')}/me`, ({ request }): Response => {
      const [, token = ''] = /^bearer +(\S+)$/i.exec(request.headers.get('authorization') ?? '') ?? []
      if (token && databaseDown) {
        return problem(503, 'Service Unavailable', 'The database is unavailable. Try again shortly.', {
          'retry-after': '1',
        })
      }
      if (!Object.hasOwn(tokens, token) || revoked.includes(token)) {
        return problem(401, 'Unauthorized', "The token is not a user's, or it was revoked.", {
          'www-authenticate': 'Bearer',
        })
      }
      return HttpResponse.json({
        id: tokens[token],
        name: 'Test User',
        email: 'user@example.com',
        createdAt: '2026-01-01T00:00:00.000Z',
      })
    }),
  ]
}

function problem(status: number, title: string, detail: string, headers: Record<string, string>): Response {
  return HttpResponse.json(
    { type: 'about:blank', title, status, detail },
    { status, headers: { 'content-type': 'application/problem+json', ...headers } },
  )
}
