import { http, type HttpHandler, HttpResponse } from 'msw'

/**
 * An msw handler for a server that answers with these statuses in turn, and then keeps to the last.
 *
 * @example
 * server.use(answering('http://app.test/healthz', 503, 503, 200))
 */
export function answering(url: string, first: number, ...later: number[]): HttpHandler {
  let next: number = first
  return http.all(url, () => {
    const status: number = next
    next = later.shift() ?? status
    return new HttpResponse(null, { status })
  })
}

/**
 * An msw handler for a server that redirects.
 *
 * @example
 * server.use(redirecting('http://app.test', 'https://app.test', 301))
 */
export function redirecting(url: string, location: string, status = 302): HttpHandler {
  return http.all(url, () => new HttpResponse(null, { status, headers: { location } }))
}

/**
 * An msw handler for a server that takes the request and never answers.
 *
 * @example
 * server.use(hanging('http://app.test'))
 */
export function hanging(url: string): HttpHandler {
  return http.all(url, () => new Promise<never>(() => {}))
}

/**
 * An msw handler for a server that drops the connection without an answer. The check fails as it would for
 * real, but its error is msw's "Network error" where a socket's says that the connection closed.
 *
 * @example
 * server.use(dropping('http://app.test'))
 */
export function dropping(url: string): HttpHandler {
  return http.all(url, () => HttpResponse.error())
}
