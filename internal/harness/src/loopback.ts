import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo, Server, Socket } from 'node:net'
import { networkInterfaces } from 'node:os'
import { onTestFinished } from 'vitest'

/** Listens on a free loopback port and returns it. The server and its connections end with the test. */
export async function listen(server: Server, host: '127.0.0.1' | '::1' = '127.0.0.1'): Promise<number> {
  const sockets = new Set<Socket>()
  server.on('connection', (socket) => {
    sockets.add(socket)
    socket.on('close', () => sockets.delete(socket))
  })
  onTestFinished(() => {
    server.close()
    for (const socket of sockets) socket.destroy()
  })
  await once(server.listen(0, host), 'listening')
  return (server.address() as AddressInfo).port
}

/** Serves HTTP for the length of the test, and returns the origin: `http://127.0.0.1:<port>`. */
export async function serveHttp(listener: RequestListener): Promise<string> {
  return `http://127.0.0.1:${await listen(createServer(listener))}`
}

/**
 * A port that refuses connections. It is below the range from which free ports are handed out, so a test
 * that runs in parallel cannot take it, as it could a port that was merely closed.
 */
export const CLOSED_PORT = 2

/** Containers often have no ::1. The tests that need it are then reported as skipped. */
export const HAS_IPV6_LOOPBACK: boolean = Object.values(networkInterfaces())
  .flat()
  .some((entry) => entry?.address === '::1')

/** Linux has all of 127.0.0.0/8. macOS has only 127.0.0.1, and a connection to another of them hangs. */
export function hasSecondLoopback(): Promise<boolean> {
  const server: Server = createServer().listen(0, '127.0.0.2')
  return once(server, 'listening')
    .then(
      () => true,
      () => false,
    )
    .finally(() => server.close())
}
