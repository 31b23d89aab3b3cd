import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import type { PactRequest } from '../handlers/double.ts'
import type { WireAnswer } from './pact-response.ts'

type Respond = (request: PactRequest) => Promise<WireAnswer | undefined>

/** These describe the hop between Pact and this server, which a handler in a test run would never see. */
const HOP_HEADERS = ['host', 'connection', 'transfer-encoding']

/** Serves `respond` on loopback for as long as `use` runs. If `respond` rejects, so does this. */
export async function whileServing<Result>(
  respond: Respond,
  use: (url: string) => Promise<Result>,
): Promise<Result> {
  const exchanges: Promise<void>[] = []
  const server: Server = createServer({ maxHeaderSize: 2 ** 20 }, (request, response) => {
    const exchange: Promise<void> = serve(respond, request, response)
    exchange.catch(() => response.destroy())
    exchanges.push(exchange)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  try {
    const result: Result = await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
    await Promise.all(exchanges)
    return result
  } finally {
    server.close().closeAllConnections()
  }
}

async function serve(respond: Respond, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { method = '', url: path = '', headersDistinct } = request
  const headers = new Headers()
  for (const [name, values = []] of Object.entries(headersDistinct)) {
    if (!HOP_HEADERS.includes(name)) for (const value of values) headers.append(name, value)
  }
  const answer: WireAnswer | undefined = await respond({
    method,
    path,
    headers,
    body: new Uint8Array(await buffer(request)),
  })
  if (!answer) return void response.destroy()

  response.statusCode = answer.status
  response.sendDate = false
  for (const [name, value] of answer.headers) {
    // Handlers made from recordings often state the length of a body that has been edited since.
    const isRecounted: boolean = name === 'content-length' && method !== 'HEAD'
    if (!HOP_HEADERS.includes(name) && !isRecounted) response.appendHeader(name, value)
  }
  response.end(answer.body)
}
