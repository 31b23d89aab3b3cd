import { once } from 'node:events'
import { type AddressInfo, isIPv6, type Socket } from 'node:net'
import type { App } from './app.ts'

export interface ServeOptions {
  host: string
  port: number
  stop: AbortSignal
  /** How long requests under way get to finish, once `stop` aborts. By default 8 s: Docker kills after 10. */
  graceMs?: number
  /** By default to stdout. */
  print?: (line: string) => void
}

const LISTEN_ERRORS: Readonly<Record<string, string>> = {
  EADDRINUSE: 'the port is in use. Choose another with --port or PORT; 0 takes any free one',
  EACCES: 'this user may not open that port. Choose one above 1023 with --port or PORT',
  EADDRNOTAVAIL: 'this machine has no such address. Check --host or HOST',
  ENOTFOUND: 'there is no such host. Check --host or HOST',
}

/**
 * Listens, prints `listening on http://<host>:<port>`, and resolves once `stop` has aborted and the last
 * request has ended. Rejects with the remedy when it cannot listen. Either way the app is closed.
 */
export async function serve(app: App, options: ServeOptions): Promise<void> {
  const { host, port, stop, graceMs = 8000, print = console.log } = options
  const origin = `http://${isIPv6(host) ? `[${host}]` : host}`
  const sockets = new Set<Socket>()
  app.server.on('connection', (socket: Socket) => {
    sockets.add(socket.once('close', () => sockets.delete(socket)))
  })

  try {
    if (stop.aborted) return
    await app.ready()
    await app
      .listen({ host, port, listenTextResolver: () => 'started' })
      .catch((cause: NodeJS.ErrnoException) => {
        throw new Error(
          `Cannot listen on ${origin}:${port}: ${LISTEN_ERRORS[cause.code ?? ''] ?? cause.message}`,
          { cause },
        )
      })
    print(`listening on ${origin}:${(app.server.address() as AddressInfo).port}`)
    if (!stop.aborted) await once(stop, 'abort')
  } finally {
    await drain(app, sockets, graceMs)
  }
}

async function drain(app: App, sockets: ReadonlySet<Socket>, graceMs: number): Promise<void> {
  // Node closes idle connections only once, and not those that a browser opened in advance and never used.
  const sweep: NodeJS.Timeout = setInterval(() => {
    app.server.closeIdleConnections()
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy()
  }, 20)
  const deadline: NodeJS.Timeout = setTimeout(() => app.server.closeAllConnections(), graceMs)
  try {
    await app.close()
  } finally {
    clearInterval(sweep)
    clearTimeout(deadline)
  }
}
