import { watchDouble } from '@testlevels/contracts'
import { UnauthenticatedError, UnavailableError, UsersClient } from '@testlevels/upload'
import { usersHandlers } from '@testlevels/upload/testing'
import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { ORIGIN, USERS_OPENAPI } from './double.ts'

// Stub tests of upload's client, with each answer held to the OpenAPI document of the users service.

const USER_ID = '7b0c1f0e-5a52-4c0b-9d7e-3f6a2b8c4d1e'
const client = new UsersClient({ url: ORIGIN })
const server = setupServer(...usersHandlers({ url: ORIGIN, tokens: { 'good-token': USER_ID } }))

const watch = await watchDouble(server, { openapi: USERS_OPENAPI, origin: ORIGIN, exact: true })
afterEach(() => watch.verify())
afterEach(() => server.resetHandlers())
beforeAll(() => server.listen({ onUnhandledFrame: 'error' }))
afterAll(() => server.close())

test('learns who owns a good token', async () => {
  expect(await client.identify('good-token')).toBe(USER_ID)
})

test('refuses an unknown token', async () => {
  await expect(client.identify('unknown-token')).rejects.toThrow(UnauthenticatedError)
})

test('reports an outage', async () => {
  server.use(...usersHandlers({ url: ORIGIN, databaseDown: true }))

  await expect(client.identify('good-token')).rejects.toThrow(UnavailableError)
})

test('does not trust a user who has no id', async () => {
  watch.expectDrift('GET /me')
  server.use(http.get(`${ORIGIN}/me`, () => HttpResponse.json({ name: 'Ada' })))

  await expect(client.identify('good-token')).rejects.toThrow(UnavailableError)
})
