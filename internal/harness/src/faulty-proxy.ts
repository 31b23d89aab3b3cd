import { connect, createServer, type Server, type Socket } from 'node:net'
import { listen } from './loopback.ts'

export interface FaultyProxy {
  /** The target's URL, with the proxy's host and port in place of its own. */
  url: string
  port: number
  /** Resets the connections that are open. New ones work. */
  cut: () => void
  /** Resets the connections that are open, and each new one at once, until `heal`. */
  refuse: () => void
  /** Accepts connections but passes nothing on, in either direction, until `heal`. */
  silence: () => void
  /** Works again. Connections that lost bytes to the silence are reset. */
  heal: () => void
}

const DEFAULT_PORTS: Record<string, number> = {
  'postgres:': 5432,
  'postgresql:': 5432,
  'redis:': 6379,
  'http:': 80,
}

/**
 * A TCP proxy in front of a real server, so that one test can have an outage while others share the server.
 * It ends with the test.
 *
 * @example
 * const proxy = await faultyProxy(databaseUrl)
 * const pool = createPool(proxy.url)
 * proxy.silence()
 */
export async function faultyProxy(targetUrl: string): Promise<FaultyProxy> {
  const url = new URL(targetUrl)
  const host: string = url.hostname.replace(/^\[|\]$/g, '')
  const targetPort = Number(url.port || DEFAULT_PORTS[url.protocol])
  const open = new Set<Socket>()
  const damaged = new Set<Socket>()
  let state: 'healthy' | 'refusing' | 'silent' = 'healthy'

  function relay(from: Socket, to: Socket, client: Socket): void {
    const unlessSilent = (pass: () => unknown): unknown => (state === 'silent' ? damaged.add(client) : pass())
    from.on('data', (bytes) => unlessSilent(() => to.write(bytes) || from.pause()))
    to.on('drain', () => from.resume())
    from.on('end', () => unlessSilent(() => to.end()))
    from.on('error', () => unlessSilent(() => to.destroy()))
  }

  // Half-open, because a silent server does not answer a goodbye either.
  const server: Server = createServer({ allowHalfOpen: true, noDelay: true }, (client) => {
    // The port stays bound: if it were closed, a test that runs in parallel could take it.
    if (state === 'refusing') return void client.on('error', () => {}).resetAndDestroy()
    const upstream: Socket = connect({ host, port: targetPort, allowHalfOpen: true, noDelay: true })
    open.add(client)
    client.on('close', () => {
      open.delete(client)
      upstream.destroy()
    })
    relay(client, upstream, client)
    relay(upstream, client, client)
  })

  function reset(clients: Set<Socket>): void {
    for (const client of clients) {
      // A socket that is already shutting down cannot be reset.
      if (client.writable) client.resetAndDestroy()
      else client.destroy()
    }
    clients.clear()
  }

  const port: number = await listen(server)
  url.host = `127.0.0.1:${port}`
  return {
    url: url.href,
    port,
    cut: () => reset(open),
    refuse: () => {
      state = 'refusing'
      reset(open)
    },
    silence: () => {
      state = 'silent'
    },
    heal: () => {
      state = 'healthy'
      reset(damaged)
    },
  }
}
