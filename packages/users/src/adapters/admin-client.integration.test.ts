import { UsageError } from '@testlevels/cli'
import { CLOSED_PORT, serveHttp } from '@testlevels/harness/loopback'
import { expect, onTestFinished, test } from 'vitest'
import { UserService } from '../core/user-service.ts'
import { createUsersApp } from '../http/users-app.ts'
import { FakeUserStore } from '../testing/fake-user-store.ts'
import { AdminClient } from './admin-client.ts'

const ADA = { name: 'Ada Lovelace', email: 'ada@example.com' }
const outage = () => Promise.reject(new Error('connection lost'))

async function setup(adminToken = 'admin') {
  const store = new FakeUserStore()
  const users = new UserService(store)
  const app = await createUsersApp({
    users,
    adminToken: 'admin',
    isOutage: () => true,
    ready: async () => {},
    version: '1.0.0',
    log: false,
  })
  onTestFinished(() => app.close())
  const origin = await app.listen({ host: '127.0.0.1', port: 0 })
  return { store, users, client: new AdminClient(`${origin}/`, adminToken) }
}

test('creates a user, and resolves with their token', async () => {
  const { client, users } = await setup()

  expect(await users.authenticate(await client.addUser(ADA))).toMatchObject(ADA)
})

test('gives no token for an email that is taken', async () => {
  const { client, users } = await setup()
  await users.create(ADA)

  await expect(client.addUser(ADA)).rejects.toThrow(ADA.email)
})

test('reports an invalid name as wrong usage', async () => {
  const { client } = await setup()

  await expect(client.addUser({ ...ADA, name: 'A' })).rejects.toThrow(
    new UsageError('name must have 3 to 50 characters, not 1'),
  )
})

test('says how to give the right admin token', async () => {
  const { client } = await setup('wrong')

  await expect(client.addUser(ADA)).rejects.toThrow('ADMIN_TOKEN or DATA_DIR')
})

test('removes the user again when no token can be issued', async () => {
  const { client, store, users } = await setup()
  store.addToken = outage

  await expect(client.addUser(ADA)).rejects.toThrow('The database is unavailable')

  expect((await users.list({ limit: 1 })).items).toEqual([])
})

test('says so when the user can be neither given a token nor removed', async () => {
  const { client, store } = await setup()
  Object.assign(store, { addToken: outage, delete: outage })

  await expect(client.addUser(ADA)).rejects.toThrow('The user exists, but has no token')
})

test('names the address when nothing listens there', async () => {
  const url = `http://127.0.0.1:${CLOSED_PORT}`

  await expect(new AdminClient(url, 'admin').addUser(ADA)).rejects.toThrow(`Cannot reach ${url}`)
})

test.each([200, 307])('takes a server that answers %i for another program', async (status) => {
  const url = await serveHttp((_request, response) =>
    response.writeHead(status, { location: '/' }).end('<html>'),
  )

  await expect(new AdminClient(url, 'admin').addUser(ADA)).rejects.toThrow(
    `answered ${status}, and not as a users`,
  )
})
