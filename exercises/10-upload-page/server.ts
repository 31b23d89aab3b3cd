import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'

const MAX_BYTES = 1000

async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method === 'POST' && request.url === '/files') {
    await once(request.resume(), 'end')
    response.writeHead(Number(request.headers['content-length']) > MAX_BYTES ? 413 : 204).end()
    return
  }
  const script: string | undefined = /^\/([\w-]+\.js)$/.exec(request.url ?? '')?.[1]
  const body: Buffer = await readFile(join(import.meta.dirname, script ?? 'page.html'))
  response.writeHead(200, { 'content-type': script ? 'text/javascript' : 'text/html' }).end(body)
}

/** Serves the page on a free port. It accepts uploads, and keeps none. */
export async function startServer(): Promise<{ url: string; stop: () => void }> {
  const server: Server = createServer((request, response) => {
    answer(request, response).catch(() => response.writeHead(404).end())
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    stop: () => server.close().closeAllConnections(),
  }
}
