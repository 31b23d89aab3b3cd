import { randomUUID } from 'node:crypto'
import type { IncomingMessage } from 'node:http'
import { json } from 'node:stream/consumers'
import { serveHttp } from '@testlevels/harness/loopback'

interface User {
  id: string
  email: string
  tokens: string[]
}

export interface UsersStub {
  url: string
  users: User[]
  ownerOf: (token: string) => User | undefined
}

/** The four routes of the users service that the stack calls. The admin token is "admin", and a page holds one user. */
export async function serveUsersStub(): Promise<UsersStub> {
  const users: User[] = []
  const ownerOf: UsersStub['ownerOf'] = (token) => users.find(({ tokens }) => tokens.includes(token))

  async function answer(request: IncomingMessage): Promise<[status: number, body: unknown]> {
    const { pathname, searchParams } = new URL(String(request.url), 'http://users')
    const route = `${request.method} ${pathname}`
    const token: string = String(request.headers.authorization).replace('Bearer ', '')
    if (route === 'GET /me') return [ownerOf(token) ? 200 : 401, {}]
    if (token !== 'admin') return [401, { detail: 'This route needs the admin token.' }]
    if (route === 'GET /users') {
      const next = Number(searchParams.get('cursor')) + 1
      if (Number.isNaN(next)) return [400, {}]
      return [200, { items: users.slice(next - 1, next), nextCursor: users[next] ? String(next) : null }]
    }
    if (route === 'POST /users') {
      if (request.headers['content-type'] !== 'application/json') return [415, {}]
      users.push({ ...((await json(request)) as User), id: randomUUID(), tokens: [] })
      return [201, users.at(-1)]
    }
    const user: User | undefined = users.find(({ id }) => route === `POST /users/${id}/tokens`)
    user?.tokens.push(`usr_${randomUUID()}`)
    return user ? [201, { token: user.tokens.at(-1) }] : [404, {}]
  }

  const url: string = await serveHttp((request, response) => {
    void answer(request).then(([status, body]) => response.writeHead(status).end(JSON.stringify(body)))
  })
  return { url, users, ownerOf }
}
