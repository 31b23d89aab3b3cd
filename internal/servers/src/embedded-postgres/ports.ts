import { once } from 'node:events'
import {
  type AddressInfo,
  connect,
  createServer,
  type NetConnectOpts,
  type Server,
  type Socket,
} from 'node:net'

export const HOST = '127.0.0.1'

/** The preferred port if it is free, else any free one. */
export async function freePort(preferred: number): Promise<number> {
  const server: Server = createServer((socket) => socket.destroy())
  try {
    await once(server.listen(preferred, HOST), 'listening')
  } catch (error) {
    if (preferred === 0) throw error
    return freePort(0)
  }
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** False only when it is certain that nobody listens there. */
export async function isListening(address: NetConnectOpts): Promise<boolean> {
  const socket: Socket = connect(address)
  try {
    await once(socket, 'connect')
    return true
  } catch (error) {
    return !['ECONNREFUSED', 'ENOENT', 'ENOTSOCK'].includes((error as NodeJS.ErrnoException).code ?? '')
  } finally {
    socket.destroy()
  }
}
