import { http, HttpResponse, type RequestHandler } from 'msw'

export interface ProviderHandlerOptions {
  /** The address that the provider sees, IPv4 or IPv6. By default 203.0.113.7. */
  ip?: string
}

const DEFAULT_IP = '203.0.113.7'

function answer(contentType: string, body: string): Response {
  return new HttpResponse(body, {
    headers: { 'content-type': contentType, 'access-control-allow-origin': '*' },
  })
}

/**
 * msw handlers that answer as ipify and `ipgetter serve` do, in text, JSON and JSONP. One handler stands for
 * api.ipify.org, api6.ipify.org and api64.ipify.org, or for `origin` if that is given.
 *
 * @example
 * server.use(...ipifyHandlers({ ip: '2001:db8::1' }))
 */
export function ipifyHandlers({
  ip = DEFAULT_IP,
  origin,
}: ProviderHandlerOptions & { origin?: string } = {}): RequestHandler[] {
  const url: string | RegExp = origin ? new URL(origin).href : /^https:\/\/api(?:6|64)?\.ipify\.org\/$/
  return [
    http.get(url, ({ request }) => {
      const query: URLSearchParams = new URL(request.url).searchParams
      const json: string = JSON.stringify({ ip })
      if (query.get('format') === 'json') return answer('application/json', json)
      if (query.get('format') !== 'jsonp') return answer('text/plain', ip)
      return answer('application/javascript', `${query.get('callback') ?? 'callback'}(${json});`)
    }),
  ]
}

/**
 * msw handlers that answer as icanhazip.com does: the address and a newline.
 *
 * @example
 * server.use(...icanhazipHandlers({ ip: '198.51.100.1' }))
 */
export function icanhazipHandlers({ ip = DEFAULT_IP }: ProviderHandlerOptions = {}): RequestHandler[] {
  return [http.get('https://icanhazip.com/', () => answer('text/plain', `${ip}\n`))]
}

/**
 * msw handlers that answer as Cloudflare's trace does: `key=value` lines.
 *
 * @example
 * server.use(...cloudflareHandlers({ ip: '198.51.100.1' }))
 */
export function cloudflareHandlers({ ip = DEFAULT_IP }: ProviderHandlerOptions = {}): RequestHandler[] {
  return [
    http.get('https://www.cloudflare.com/cdn-cgi/trace', ({ request }) => {
      const lines = [
        'fl=1f1',
        'h=www.cloudflare.com',
        `ip=${ip}`,
        'ts=1767225600.000',
        'visit_scheme=https',
        `uag=${request.headers.get('user-agent') ?? ''}`,
        'colo=AMS',
        'http=http/1.1',
        'loc=NL',
        'tls=TLSv1.3',
        'warp=off',
      ]
      return answer('text/plain', `${lines.join('\n')}\n`)
    }),
  ]
}
