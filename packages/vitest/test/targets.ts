import { createSocket, type Socket } from 'node:dgram'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readdirSync, rmSync, type Stats, statSync, writeFileSync } from 'node:fs'
import { type AddressInfo, createServer, type Server } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export interface Targets {
  /** Tells fixtures/guard/targets.ts where everything is. */
  env: NodeJS.ProcessEnv
  /** Stops listening, and lists every connection, datagram and change to the folder. */
  close: () => string[]
}

/** Loopback servers and a temporary folder for offending tests to aim at. */
export async function openTargets(): Promise<Targets> {
  const arrivals: string[] = []
  const root: string = mkdtempSync(join(tmpdir(), 'targets-'))
  const folder: string = join(root, 'folder')
  const socketPath: string = join(root, 'socket')
  mkdirSync(folder)
  writeFileSync(join(folder, 'existing'), 'untouched')
  const contents = (): string =>
    readdirSync(folder)
      .map((name): [string, Stats] => [name, statSync(join(folder, name))])
      .map(([name, { ctimeMs }]) => `${name}, changed at ${ctimeMs}`)
      .join()
  const before: string = contents()

  const serve = (name: string): Server =>
    createServer((socket) => {
      arrivals.push(name)
      socket.destroy()
    })
  const tcp: Server = serve('a TCP connection').listen(0, '127.0.0.1')
  const unix: Server = serve('a Unix socket connection').listen(socketPath)
  const udp: Socket = createSocket('udp4', () => arrivals.push('a datagram')).bind(0, '127.0.0.1')
  await Promise.all([tcp, unix, udp].map((server) => once(server, 'listening')))

  const { port } = tcp.address() as AddressInfo
  return {
    env: { TARGETS: JSON.stringify({ port, udpPort: udp.address().port, socketPath, folder }) },
    close(): string[] {
      for (const server of [tcp, unix, udp]) server.close()
      if (contents() !== before) arrivals.push(contents())
      rmSync(root, { recursive: true })
      return arrivals
    },
  }
}
