import { FakeClock } from '@testlevels/clock/testing'
import { describe, expect, test } from 'vitest'
import { UserService } from '../core/user-service.ts'
import type { UserStore } from '../core/user-store.ts'
import { failingUserStore } from '../testing/failing-user-store.ts'
import { FakeUserStore } from '../testing/fake-user-store.ts'
import { createUsersApp } from './users-app.ts'

type Method = 'GET' | 'POST' | 'PATCH' | 'DELETE'

const ADA = { name: 'Ada Lovelace', email: 'ada@example.com' }
const GRACE = { name: 'Grace Hopper', email: 'grace@example.com' }
const NOW = new FakeClock().date().toISOString()
const NOBODY = '/users/00000000-0000-4000-8000-000000000000'
const OUTAGE = new Error('connection lost')

const ADMIN_ROUTES: [Method, string, object?][] = [
  ['POST', '/users', ADA],
  ['GET', '/users'],
  ['GET', NOBODY],
  ['PATCH', NOBODY, ADA],
  ['DELETE', NOBODY],
  ['POST', `${NOBODY}/tokens`],
  ['DELETE', `${NOBODY}/tokens`],
]

async function setup(store: UserStore = new FakeUserStore()) {
  const users = new UserService(store, { clock: new FakeClock() })
  const app = await createUsersApp({
    users,
    adminToken: 'admin',
    isOutage: (error) => error === OUTAGE,
    ready: async () => {},
    version: '1.0.0',
    log: false,
  })
  const withToken = (token: string) => (method: Method, url: string, body?: object) =>
    app.inject({ method, url, body, headers: { authorization: `Bearer ${token}` } })
  return { app, users, withToken, admin: withToken('admin') }
}

describe('users', () => {
  test('are created, and can be read where Location says', async () => {
    const { admin } = await setup()

    const created = await admin('POST', '/users', ADA)

    expect(created.statusCode).toBe(201)
    expect(created.json()).toEqual({ id: expect.any(String), ...ADA, createdAt: NOW })
    expect((await admin('GET', created.headers.location!)).json()).toEqual(created.json())
  })

  test("have a Location under a proxy's sub-path", async () => {
    const { app } = await setup()
    const headers = { authorization: 'Bearer admin', 'x-forwarded-prefix': '/people' }

    const created = await app.inject({ method: 'POST', url: '/users', body: ADA, headers })

    expect(created.headers.location).toBe(`/people/users/${created.json().id}`)
  })

  test('are changed in the fields that are given', async () => {
    const { admin, users } = await setup()
    const { id } = await users.create(ADA)

    const changed = await admin('PATCH', `/users/${id}`, { name: 'Ada King' })

    expect(changed.json()).toEqual({ id, name: 'Ada King', email: ADA.email, createdAt: NOW })
  })

  test('cannot be read once they are deleted', async () => {
    const { admin, users } = await setup()
    const { id } = await users.create(ADA)

    const deleted = await admin('DELETE', `/users/${id}`)

    expect(deleted).toMatchObject({ statusCode: 204, body: '' })
    expect((await admin('GET', `/users/${id}`)).statusCode).toBe(404)
  })

  test('are listed a page at a time', async () => {
    const { admin, users } = await setup()
    await Promise.all([users.create(ADA), users.create(GRACE)])

    const first = (await admin('GET', '/users?limit=1')).json()
    const second = (await admin('GET', `/users?limit=1&cursor=${first.nextCursor}`)).json()

    expect(first.items).toMatchObject([ADA])
    expect(second).toMatchObject({ items: [GRACE], nextCursor: null })
  })

  test('conflict over an email in another letter case, by POST and by PATCH', async () => {
    const { admin, users } = await setup()
    const [grace] = await Promise.all([users.create(GRACE), users.create(ADA)])
    const body = { name: 'Ada King', email: 'Ada@Example.com' }

    expect((await admin('POST', '/users', body)).statusCode).toBe(409)
    expect((await admin('PATCH', `/users/${grace.id}`, body)).statusCode).toBe(409)
  })

  test.each([
    ['POST', '/users'],
    ['PATCH', NOBODY],
  ] as const)('are refused by %s with the name of each invalid field', async (method, url) => {
    const { admin } = await setup()

    const response = await admin(method, url, { name: 'Ada\0', email: null, emial: ADA.email })

    expect(response.statusCode).toBe(422)
    expect(response.json().errors).toEqual([
      { field: 'name', message: 'must not contain control characters' },
      { field: 'email', message: 'must be a string' },
      { field: 'emial', message: 'is not a known field' },
    ])
  })

  test.each([
    ['an id that is no UUID', '/users/not-a-uuid', 404],
    ['a made-up cursor', '/users?cursor=MTIz', 400],
  ])('cannot be read with %s', async (_kind, url, status) => {
    const { admin } = await setup()

    expect((await admin('GET', url)).json()).toMatchObject({ status })
  })
})

describe('tokens', () => {
  test('a new token opens /me', async () => {
    const { admin, users, withToken } = await setup()
    const { id } = await users.create(ADA)

    const { token } = (await admin('POST', `/users/${id}/tokens`)).json()

    expect((await withToken(token)('GET', '/me')).json()).toEqual({ id, ...ADA, createdAt: NOW })
  })

  test('no cache may keep a new token', async () => {
    const { admin, users } = await setup()
    const { id } = await users.create(ADA)

    const issued = await admin('POST', `/users/${id}/tokens`)

    expect(issued).toMatchObject({ statusCode: 201, headers: { 'cache-control': 'no-store' } })
  })

  test('a revoked token no longer opens /me', async () => {
    const { admin, users, withToken } = await setup()
    const { id } = await users.create(ADA)
    const ada = withToken(await users.issueToken(id))

    const revoked = await admin('DELETE', `/users/${id}/tokens`)

    expect(revoked.statusCode).toBe(204)
    expect((await ada('GET', '/me')).statusCode).toBe(401)
  })

  test("a user's token opens no admin route", async () => {
    const { users, withToken } = await setup()
    const ada = withToken(await users.issueToken((await users.create(ADA)).id))

    for (const route of ADMIN_ROUTES)
      expect((await ada(...route)).statusCode, `${route[0]} ${route[1]}`).toBe(401)
  })

  test('the admin token does not open /me', async () => {
    const { admin } = await setup()

    expect((await admin('GET', '/me')).statusCode).toBe(401)
  })
})

describe('when the store fails', () => {
  test('an outage makes every route unavailable: never a conflict, never a bad token', async () => {
    const { admin } = await setup(failingUserStore(OUTAGE))

    for (const route of ADMIN_ROUTES)
      expect((await admin(...route)).statusCode, `${route[0]} ${route[1]}`).toBe(503)
    expect((await admin('GET', '/me')).statusCode).toBe(503)
  })

  test('anything else is a bug, which is not worth a retry', async () => {
    const { admin } = await setup(failingUserStore(new Error('column "nam" does not exist')))

    expect((await admin('POST', '/users', ADA)).statusCode).toBe(500)
  })
})

test('OpenAPI describes the rules that the routes apply', async () => {
  const { admin } = await setup()

  const { paths } = (await admin('GET', '/openapi.json')).json()

  expect(Object.keys(paths)).toEqual(
    expect.arrayContaining(['/me', '/users', '/users/{id}', '/users/{id}/tokens']),
  )
  expect(paths['/users'].post.requestBody.content['application/json'].schema).toMatchObject({
    required: ['name', 'email'],
    properties: { name: { minLength: 3, maxLength: 50 }, email: { maxLength: 50 } },
  })
  expect(paths['/me'].get.responses[200].content['application/json'].schema.properties.createdAt).toEqual({
    type: 'string',
    format: 'date-time',
  })
})
