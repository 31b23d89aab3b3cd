import type { ClientRequest, IncomingMessage, RequestOptions } from 'node:http'
import manifest from '../../package.json' with { type: 'json' }
import { MAX_HEADER_BYTES } from '../core/http/repair-headers.ts'
import { headersOf, type Hop } from '../core/http/hop.ts'
import { hostOf } from './host-lookup.ts'
import type { ConnectionKind, ConnectionPool } from './connection-pool.ts'

const DEFAULT_HEADERS: Readonly<Record<string, string>> = {
  'user-agent': `poller/${manifest.version}`,
  accept: '*/*',
  'accept-encoding': 'gzip, br',
}

// Even Node's lenient parser refuses some headers that browsers read.
const REPAIRABLE = /^HPE_(?:INVALID_HEADER_TOKEN|UNEXPECTED_CONTENT_LENGTH)$/

/** Sends one request, and resolves when the headers of the answer are in. The signal also ends its body. */
export function send(
  pool: ConnectionPool,
  hop: Hop,
  signal: AbortSignal,
  kind: ConnectionKind = 'kept',
): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted()
    const { url, method } = hop
    const options: RequestOptions = {
      host: hostOf(url),
      port: url.port,
      path: url.pathname + url.search,
      method,
      headers: { ...DEFAULT_HEADERS, ...headersOf(hop) },
      maxHeaderSize: MAX_HEADER_BYTES,
      // Browsers read header lines that end in LF alone. The strict parser guards proxies, which pass answers on.
      insecureHTTPParser: true,
    }
    const request: ClientRequest = pool.request(url.protocol, options, kind)
    const abort = (): void => void request.destroy(new Error('aborted'))
    let answered = false

    signal.addEventListener('abort', abort)
    request.on('close', () => signal.removeEventListener('abort', abort))
    request.on('response', (response) => {
      answered = true
      resolve(response)
    })
    // Node reports a 101 only here. With no listener, the request would end with neither answer nor error.
    request.on('upgrade', (response, socket) => {
      socket.destroy()
      resolve(response)
    })
    request.on('error', (error: NodeJS.ErrnoException) => {
      if (answered) return
      if (kind !== 'repairing' && REPAIRABLE.test(String(error.code)))
        resolve(send(pool, hop, signal, 'repairing'))
      // A server may close an idle connection just as it is used again. That is not an outage.
      else if (request.reusedSocket) resolve(send(pool, hop, signal, 'fresh'))
      else reject(error)
    })
    request.end()
  })
}
