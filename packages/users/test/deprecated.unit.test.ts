import { expect, test } from 'vitest'
import { UserService } from '../src/index.ts'
import { failingUserStore, FakeUserStore, userStoreSuite } from '../src/testing.ts'

test('UserService still takes the time from `now`', async () => {
  const users = new UserService(new FakeUserStore(), { now: () => new Date('1815-12-10') })

  const ada = await users.create({ name: 'Ada Lovelace', email: 'ada@example.com' })

  expect(ada.createdAt).toEqual(new Date('1815-12-10'))
})

test('userStoreSuite still takes `test` and `createStore` in one object', async () => {
  const bodies: (() => Promise<void>)[] = []

  userStoreSuite({
    test: (_title, body) => bodies.push(body),
    createStore: () => failingUserStore(new Error('the given store')),
  })

  await expect(bodies[0]!()).rejects.toThrow('the given store')
})
