export interface IpifyRequest {
  method: string
  /** The path and query, as in the request line. */
  target: string
  /** `undefined` if the proxy named no valid address. */
  ip: string | undefined
  /** Whether it is a browser's CORS preflight request. */
  preflight?: boolean
}

export interface Reply {
  status: number
  headers: Record<string, string>
  body: string
}

// Any other callback could inject script into the page that asked.
const IDENTIFIER = /^[A-Za-z_$][\w$]{0,127}$/

/** What ipify answers to a request. */
export function ipifyReply({ method, target, ip, preflight }: IpifyRequest): Reply {
  const [path, ...query] = target.split('?')
  if (path !== '/') return reply(404, 'Not found. The address is at /')
  if (method === 'OPTIONS' && preflight) {
    return reply(200, '', { 'access-control-allow-methods': 'GET', 'access-control-allow-headers': '*' })
  }
  if (method !== 'GET') return reply(405, 'Use GET', { allow: 'GET' })
  if (ip === undefined) return reply(400, 'The last entry of X-Forwarded-For is not an address')

  const parameters = new URLSearchParams(query.join('?'))
  const json: string = JSON.stringify({ ip })
  if (parameters.get('format') === 'json') return reply(200, json, { 'content-type': 'application/json' })
  if (parameters.get('format') === 'jsonp') return jsonp(parameters.get('callback') ?? 'callback', json)
  return reply(200, ip)
}

function jsonp(callback: string, json: string): Reply {
  return IDENTIFIER.test(callback)
    ? reply(200, `${callback}(${json});`, { 'content-type': 'application/javascript' })
    : reply(400, 'callback must be a JavaScript identifier of at most 128 characters')
}

function reply(status: number, body: string, headers?: Record<string, string>): Reply {
  return {
    status,
    body,
    headers: {
      'content-type': 'text/plain',
      'access-control-allow-origin': '*',
      // A shared cache would hand one caller's address to the next.
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      ...headers,
    },
  }
}
