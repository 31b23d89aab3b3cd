import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'

export interface Servers {
  /** Different URLs, shared out evenly over the servers. */
  urls(count: number): string[]
  /** How many requests have come since this was last asked. */
  takeRequestCount(): number
  close(): void
}

/** Healthy servers on loopback. They run in this process, so their work is charged to no contestant. */
export async function startServers(count: number): Promise<Servers> {
  let requests = 0
  const servers: Server[] = Array.from({ length: count }, () =>
    createServer({ keepAliveTimeout: 60_000 }, (_, response) => {
      requests++
      response.end('ok')
    }).listen(0, '127.0.0.1'),
  )
  await Promise.all(servers.map((server) => once(server, 'listening')))
  const ports: number[] = servers.map((server) => (server.address() as AddressInfo).port)

  return {
    urls: (length) =>
      Array.from({ length }, (_, index) => `http://127.0.0.1:${ports[index % count]}/${index}`),
    takeRequestCount(): number {
      const taken: number = requests
      requests = 0
      return taken
    },
    close: () => servers.forEach((server) => server.close()),
  }
}
