import type { Server, ServerOptions } from 'node:http'
import { callerAddress } from './caller-address.ts'
import { ipifyReply } from './ipify-reply.ts'

export interface IpifyServerOptions {
  /** Takes the caller from X-Forwarded-For. Set it only if every request comes through your proxy. */
  trustProxy?: boolean
}

const LIMITS: ServerOptions = {
  headersTimeout: 10_000,
  requestTimeout: 10_000,
  connectionsCheckingInterval: 1000,
}

/**
 * A server that answers as ipify does. It is not listening yet.
 *
 * @example
 * createIpifyServer().listen(8080, '127.0.0.1')
 */
export function createIpifyServer({ trustProxy = false }: IpifyServerOptions = {}): Server {
  // An `import` of node:http would load Node's WebSocket client too, and slow every start of the program.
  const { createServer } = process.getBuiltinModule('node:http')
  return createServer(LIMITS, ({ method = '', url = '', headers, socket }, response) => {
    const forwardedFor: string | undefined = trustProxy ? headers['x-forwarded-for']?.toString() : undefined
    const ip: string | undefined = callerAddress(socket.remoteAddress ?? '', forwardedFor)
    const preflight = 'access-control-request-method' in headers
    const { status, headers: replyHeaders, body } = ipifyReply({ method, target: url, ip, preflight })
    response.writeHead(status, { ...replyHeaders, 'content-length': Buffer.byteLength(body) }).end(body)
  })
}
