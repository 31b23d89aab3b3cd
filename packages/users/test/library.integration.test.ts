import { testPool } from '@testlevels/service/database/testing'
import { expect, test } from 'vitest'
import { migrate, PostgresUserStore, UserService } from '../src/index.ts'

test('the library takes an empty database to a signed-in user', async () => {
  const { pool } = await testPool({ empty: true })

  await migrate(pool)
  const users = new UserService(new PostgresUserStore(pool))

  const ada = await users.create({ name: 'Ada Lovelace', email: 'ada@example.com' })
  const token = await users.issueToken(ada.id)
  const caller = await users.authenticate(token)

  expect(caller).toEqual(ada)
})
