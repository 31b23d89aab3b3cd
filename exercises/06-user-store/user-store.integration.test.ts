import { testDatabase } from '@testlevels/postgres'
import pg from 'pg'
import { expect, onTestFinished, test } from 'vitest'
import { userStore } from './user-store.ts'

/** A store on an empty database, which is this test's alone. */
async function setup() {
  const { url } = await testDatabase()
  const pool = new pg.Pool({ connectionString: url })
  onTestFinished(() => pool.end())
  return userStore(pool)
}

test('finds a user who was added', async () => {
  const users = await setup()

  const { id } = await users.add('Ada', 'ada@example.com')

  expect(await users.findByEmail('ada@example.com')).toEqual({ id, name: 'Ada', email: 'ada@example.com' })
})

test.todo('finds an email in any letter case')

// Go on with the README's other rules.
