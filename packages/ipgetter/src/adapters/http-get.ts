import type { IncomingMessage, RequestOptions } from 'node:http'
import type { LookupFunction, TcpNetConnectOpts } from 'node:net'
import { basicAuth, readAtMost } from '@testlevels/runtime'
import { ProviderError } from '../core/ip-getter.ts'
import { isHttp } from '../core/provider-url.ts'

const MAX_BYTES = 4096
const MAX_REDIRECTS = 5
const REDIRECTS: ReadonlySet<number | undefined> = new Set([301, 302, 303, 307, 308])

export interface Connection {
  lookup: LookupFunction
  signal?: AbortSignal
  onRedirect: (url: URL) => void
}

/** Sends a GET and follows its redirects. The caller reads the response, or destroys it. */
export async function httpGet(first: URL, connection: Connection): Promise<IncomingMessage> {
  let url: URL = first
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response: IncomingMessage = await send(url, url.origin === first.origin ? first : url, connection)
    const { location } = response.headers
    if (!REDIRECTS.has(response.statusCode) || location === undefined) return response
    response.destroy()
    url = redirectTarget(url, location)
    connection.onRedirect(url)
  }
  throw new ProviderError(`redirected more than ${MAX_REDIRECTS} times`)
}

/** Reads a body, and hangs up on one that is longer than any answer could be. */
export async function readBody(response: IncomingMessage): Promise<Buffer> {
  const body: Buffer | undefined = await readAtMost(response, MAX_BYTES)
  if (!body) throw new ProviderError(`answered with more than ${MAX_BYTES} bytes`)
  return body
}

function redirectTarget(from: URL, location: string): URL {
  const to: URL | null = URL.parse(location, from.href)
  if (!to || !isHttp(to)) throw new ProviderError('redirected to something that is not an HTTP URL')
  if (from.protocol === 'https:' && to.protocol === 'http:') {
    throw new ProviderError('redirected from https to http, where anyone on the way could change the answer')
  }
  return to
}

function send(url: URL, login: URL, { lookup, signal }: Connection): Promise<IncomingMessage> {
  // Not `import { get }`: msw 3 would miss that function, and its requests would go to the real network.
  const client: Pick<typeof import('node:http'), 'get'> =
    url.protocol === 'https:' ? process.getBuiltinModule('node:https') : process.getBuiltinModule('node:http')
  const options: RequestOptions & Partial<TcpNetConnectOpts> = {
    headers: { accept: '*/*', 'accept-encoding': 'identity', 'user-agent': 'ipgetter', ...basicAuth(login) },
    // A kept connection would go on showing the old address, and a proxy would show its own.
    agent: false,
    // Routers often end header lines in LF alone. The strict parser guards proxies, which pass answers on.
    insecureHTTPParser: true,
    lookup,
    signal,
    autoSelectFamily: true,
    // Node.js 20 gives up on an address after 250 ms, less than a round trip on some links.
    autoSelectFamilyAttemptTimeout: 1000,
  }
  return new Promise((resolve, reject) => {
    client
      .get(url.origin + url.pathname + url.search, options, resolve)
      .on('error', reject)
      // Node reports a 101 only here. With no listener, the request would end with neither answer nor error.
      .on('upgrade', (response, socket) => {
        socket.destroy()
        resolve(response)
      })
  })
}
