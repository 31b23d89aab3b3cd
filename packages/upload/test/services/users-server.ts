import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getResponse } from 'msw'
import { usersHandlers } from '../../src/testing/users-handlers.ts'

export interface UsersServer {
  url: string
  databaseDown: boolean
  close: () => void
}

/**
 * Serves the msw handlers for the users service on a port, because msw cannot intercept another process.
 * Every token that starts with `user-` is valid, and belongs to a user of its own.
 */
export async function startUsersServer(): Promise<UsersServer> {
  const server: Server = createServer((request, response) => {
    void answer(request, users).then(async (answered) =>
      response.writeHead(answered.status, [...answered.headers].flat()).end(await answered.text()),
    )
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address() as AddressInfo
  const users: UsersServer = {
    url: `http://127.0.0.1:${port}`,
    databaseDown: false,
    close: () => server.close(),
  }
  return users
}

async function answer(incoming: IncomingMessage, { url, databaseDown }: UsersServer): Promise<Response> {
  const { authorization = '' } = incoming.headers
  const token: string = authorization.replace('Bearer ', '')
  const tokens: Record<string, string> = token.startsWith('user-') ? { [token]: token } : {}
  const request = new Request(`${url}${incoming.url}`, { headers: { authorization } })
  const response: Response | undefined = await getResponse(
    usersHandlers({ url, tokens, databaseDown }),
    request,
  )
  return response ?? new Response(null, { status: 404 })
}
