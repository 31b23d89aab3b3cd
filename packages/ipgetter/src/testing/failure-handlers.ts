import { http, HttpResponse, type RequestHandler } from 'msw'

/** The ways in which a provider fails. */
export type Failure =
  | 'server-error'
  | 'rate-limited'
  | 'empty'
  | 'login-page'
  | 'broken-json'
  | 'huge'
  | 'redirect-loop'
  | 'connection-lost'
  | 'hangs'
  | 'hangs-after-headers'

const LOGIN_PAGE = '<!doctype html><title>Guest Wi-Fi</title><p>Sign in at\n192.168.0.1\nto go online'

const ANSWERS: Record<Failure, (request: Request) => Response | Promise<Response>> = {
  'server-error': () => new HttpResponse(null, { status: 500 }),
  'rate-limited': () => new HttpResponse(null, { status: 429, headers: { 'retry-after': '60' } }),
  empty: () => HttpResponse.text(''),
  'login-page': () => HttpResponse.html(LOGIN_PAGE),
  'broken-json': () => new HttpResponse('{"ip":"203.0.', { headers: { 'content-type': 'application/json' } }),
  huge: () => HttpResponse.text('203.0.113.7'.padEnd(2 * 1024 * 1024)),
  'redirect-loop': ({ url }) => new HttpResponse(null, { status: 302, headers: { location: url } }),
  'connection-lost': () => HttpResponse.error(),
  // Not msw's delay('infinite'), whose timer keeps the process alive.
  hangs: () => new Promise(() => {}),
  'hangs-after-headers': () =>
    new HttpResponse(new ReadableStream({ start: (body) => body.enqueue(Buffer.from('203.0.113.7')) })),
}

/**
 * msw handlers that make the provider at `url` fail in one way. By default, every URL fails.
 *
 * @example
 * server.use(...failureHandlers('rate-limited', 'https://api.ipify.org/'), ...icanhazipHandlers())
 */
export function failureHandlers(failure: Failure, url = '*'): RequestHandler[] {
  return [http.get(url, ({ request }) => ANSWERS[failure](request))]
}
