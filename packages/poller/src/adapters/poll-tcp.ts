import type { Socket, TcpNetConnectOpts } from 'node:net'
import type { ConnectionOptions } from 'node:tls'
import type { Connection } from '../core/databases/connection.ts'
import { pingPostgres } from '../core/databases/ping-postgres.ts'
import { pingRedis } from '../core/databases/ping-redis.ts'
import type { ServerState } from '../core/job/server-poller.ts'
import { hostOf, type SocketOptions } from './host-lookup.ts'

interface Protocol {
  defaultPort?: number
  tls?: boolean
  ping(connection: Connection, url: URL): Promise<ServerState>
}

// A plain port is up when it accepts a connection. Nothing is sent.
const PLAIN: Protocol = { ping: async () => ({ ok: true, status: null, description: 'connected' }) }

const PROTOCOLS: Readonly<Record<string, Protocol>> = {
  'postgres:': { defaultPort: 5432, ping: pingPostgres },
  'postgresql:': { defaultPort: 5432, ping: pingPostgres },
  'redis:': { defaultPort: 6379, ping: pingRedis },
  'rediss:': { defaultPort: 6379, ping: pingRedis, tls: true },
}

/** Checks a `tcp:`, `postgres:` or `redis:` URL on a new connection, and closes it. */
export async function pollTcp(url: URL, options: SocketOptions, signal: AbortSignal): Promise<ServerState> {
  const protocol: Protocol = PROTOCOLS[url.protocol] ?? PLAIN
  const socket: Socket = connect(url, protocol, options)
  const abort = (): void => void socket.destroy(new Error('aborted'))
  signal.addEventListener('abort', abort)
  try {
    await new Promise((resolve, reject) => {
      socket.on(protocol.tls ? 'secureConnect' : 'connect', resolve).on('error', reject)
    })
    return await protocol.ping(connectionOver(socket, url), url)
  } finally {
    signal.removeEventListener('abort', abort)
    socket.destroy()
  }
}

/** The port in the URL, or else the usual one of its protocol. */
export function portOf({ port, protocol }: URL): number {
  return Number(port || PROTOCOLS[protocol]?.defaultPort)
}

function connect(url: URL, { tls }: Protocol, options: SocketOptions): Socket {
  const where: TcpNetConnectOpts = { host: hostOf(url), port: portOf(url), ...options }
  return tls ? connectTls(url, where) : process.getBuiltinModule('node:net').connect(where)
}

function connectTls(url: URL, options: ConnectionOptions): Socket {
  const host: string = hostOf(url)
  const servername: string | undefined = process.getBuiltinModule('node:net').isIP(host) ? undefined : host
  return process.getBuiltinModule('node:tls').connect({ servername, ...options })
}

function connectionOver(socket: Socket, url: URL): Connection {
  const chunks: AsyncIterator<Buffer> = socket[Symbol.asyncIterator]()
  return {
    write: (bytes) => socket.write(bytes),
    async read(): Promise<Buffer> {
      const { done, value } = await chunks.next()
      if (done) throw new Error('connection closed before the answer was complete')
      return value
    },
    // The TLS socket ends with the one below it.
    startTls: () => connectionOver(connectTls(url, { socket, rejectUnauthorized: false }), url),
  }
}
