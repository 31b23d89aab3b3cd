// Code that reads a user and then writes every field back undoes what another request wrote in between.
// The route, the service or the store could do that, so these tests run all three.
import { testPool } from '@testlevels/service/database/testing'
import { expect, test } from 'vitest'
import { PostgresUserStore } from '../src/index.ts'
import { usersApp } from './app-in-process.ts'
import { openTransaction } from './open-transaction.ts'

test.each([
  ['name', 'email', { name: 'Ada King' }, "email = 'king@example.com', email_key = 'king@example.com'"],
  ['email', 'name', { email: 'king@example.com' }, "name = 'Ada King'"],
])('a PATCH of the %s keeps the %s that is changed at the same moment', async (_, __, body, otherChange) => {
  const { pool } = await testPool()
  const { admin, users } = await usersApp(new PostgresUserStore(pool))
  const { id } = await users.create({ name: 'Ada Lovelace', email: 'ada@example.com' })
  const other = await openTransaction(pool)
  await other.query(`UPDATE users SET ${otherChange}`)

  const patching = admin('PATCH', `/users/${id}`, body)
  await other.waitUntilBlocking()
  await other.query('COMMIT')

  expect((await patching).statusCode).toBe(200)
  expect(await users.get(id)).toMatchObject({ name: 'Ada King', email: 'king@example.com' })
})
