import { stubNetwork } from '@testlevels/harness/stub-network'
import { expect, test } from 'vitest'
import { usersHandlers, type UsersHandlersOptions } from './users-handlers.ts'

// The contract tests verify what the pact asks for. These cover the rest, which another client may read.
const url = 'http://users.test'
const network = stubNetwork()

async function ask(authorization: string | undefined, options: Partial<UsersHandlersOptions> = {}) {
  network.use(...usersHandlers({ url, tokens: { good: 'user-1' }, ...options }))
  const response = await fetch(`${url}/me`, { headers: authorization ? { authorization } : {} })
  return {
    status: response.status,
    headers: Object.fromEntries(response.headers),
    body: await response.json(),
  }
}

const problem = (status: number, title: string, headers: object) => ({
  status,
  headers: { 'content-type': 'application/problem+json', ...headers },
  body: { type: 'about:blank', title, status, detail: expect.stringMatching(/\w/) },
})

test.each(['Bearer good', 'bearer  good'])('answers %j with a whole user', async (authorization) => {
  expect((await ask(authorization)).body).toEqual({
    id: 'user-1',
    name: 'Test User',
    email: 'user@example.com',
    createdAt: '2026-01-01T00:00:00.000Z',
  })
})

test.each([
  ['Bearer good token', {}],
  ['Not Bearer good', {}],
  ['Bearer good', { tokens: undefined }],
  [undefined, { databaseDown: true }],
])('answers %j, given %j, with a 401 problem', async (authorization, options) => {
  expect(await ask(authorization, options)).toMatchObject(
    problem(401, 'Unauthorized', { 'www-authenticate': 'Bearer' }),
  )
})
