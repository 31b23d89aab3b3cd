import { once } from 'node:events'
import type { Server } from 'node:http'
import { type AddressInfo, isIPv6 } from 'node:net'
import { createIpifyServer } from '../http/ipify-server.ts'
import type { Context } from './context.ts'
import type { ServeSettings } from './parse-arguments.ts'

/** Runs `ipgetter serve` until `signal` stops it. */
export async function serve(
  { host, port, trustProxy }: ServeSettings,
  { output, signal }: Context,
): Promise<void> {
  const server: Server = createIpifyServer({ trustProxy })
  const urlHost: string = isIPv6(host) ? `[${host}]` : host
  try {
    await once(server.listen(port, host), 'listening')
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException
    const reason: string = code === 'EADDRINUSE' ? 'the port is in use; choose another with --port' : message
    throw new Error(`cannot listen on ${urlHost}:${port}: ${reason}`, { cause })
  }
  output.result(`listening on http://${urlHost}:${(server.address() as AddressInfo).port}`)

  if (!signal.aborted) await once(signal, 'abort')
  server.close()
  // Every request is answered as soon as it is read, so no open connection is waiting for an answer.
  server.closeAllConnections()
}
