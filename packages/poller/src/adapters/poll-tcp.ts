import type { Socket } from 'node:net'
import type { Connection } from '../core/connection.ts'
import { pingPostgres } from '../core/ping-postgres.ts'
import { pingRedis } from '../core/ping-redis.ts'
import type { ServerState } from '../core/server-poller.ts'
import { hostOf, type SocketOptions } from './addressing.ts'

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
    return await protocol.ping(connectionOver(socket), url)
  } finally {
    signal.removeEventListener('abort', abort)
    socket.destroy()
  }
}

function connect(url: URL, { defaultPort, tls }: Protocol, options: SocketOptions): Socket {
  const net: typeof import('node:net') = process.getBuiltinModule('node:net')
  const host: string = hostOf(url)
  const port = Number(url.port || defaultPort)
  if (!tls) return net.connect({ host, port, ...options })
  const servername: string | undefined = net.isIP(host) ? undefined : host
  return process.getBuiltinModule('node:tls').connect({ host, port, servername, ...options })
}

function connectionOver(socket: Socket): Connection {
  const chunks: AsyncIterator<Buffer> = socket[Symbol.asyncIterator]()
  return {
    write: (bytes) => socket.write(bytes),
    async read(): Promise<Buffer> {
      const { done, value } = await chunks.next()
      if (done) throw new Error('connection closed before the answer was complete')
      return value
    },
  }
}
