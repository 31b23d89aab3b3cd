import { readFile, writeFile } from 'node:fs/promises'
import { decodeText } from '@testlevels/runtime'

export interface UsersService {
  url: string
  adminToken: string
}

interface UserPage {
  items: { id: string; email: string }[]
  nextCursor: string | null
}

const STARTER: { name: string; email: string } = { name: 'Starter', email: 'starter@example.com' }
const TIME_LIMIT_MS = 30_000

function send(url: string, token: string, method = 'GET', body?: object): Promise<Response> {
  return fetch(url, {
    method,
    headers: { authorization: `Bearer ${token}`, ...(body && { 'content-type': 'application/json' }) },
    ...(body && { body: JSON.stringify(body) }),
    signal: AbortSignal.timeout(TIME_LIMIT_MS),
  })
}

async function read<Body>(answer: Promise<Response>): Promise<Body> {
  const response: Response = await answer
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}: ${await response.text()}`)
  return response.json() as Promise<Body>
}

async function findOrCreateStarter({ url, adminToken }: UsersService): Promise<string> {
  for (let cursor: string | null = ''; cursor !== null;) {
    const query: string = cursor ? `?cursor=${encodeURIComponent(cursor)}` : ''
    const page: UserPage = await read(send(`${url}/users${query}`, adminToken))
    const id: string | undefined = page.items.find(({ email }) => email === STARTER.email)?.id
    if (id) return id
    cursor = page.nextCursor
  }
  return (await read<{ id: string }>(send(`${url}/users`, adminToken, 'POST', STARTER))).id
}

/**
 * A token of the starter user. It is kept in `file`, so that the link stays the same. If it is lost or
 * revoked, the same user gets a new one, and so keeps their photos.
 */
export async function starterToken(users: UsersService, file: string): Promise<string> {
  const kept: string = (await readFile(file).then(decodeText, () => '')).trim()
  if (/^[!-~]+$/.test(kept) && (await send(`${users.url}/me`, kept)).ok) return kept

  const id: string = await findOrCreateStarter(users)
  const { token } = await read<{ token: string }>(
    send(`${users.url}/users/${id}/tokens`, users.adminToken, 'POST'),
  )
  await writeFile(file, token, { mode: 0o600 })
  return token
}
