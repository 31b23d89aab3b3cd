import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import { UserExistsError } from '../../core/errors.ts'
import type { User } from '../../core/user.ts'
import { insertUser, type StoreTest } from './store-test.ts'

export function userTests(test: StoreTest): void {
  test('finds a user as it was inserted', async (store) => {
    await insertUser(store)
    const user: User = await insertUser(store, { name: '😀'.repeat(50), email: 'Jose\u0301@Exämple.de' })

    assert.deepEqual(await store.find(user.id), user)
  })

  test('keeps text that looks like SQL as text', async (store) => {
    const user: User = await insertUser(store, { name: `Bobby'); DROP TABLE users; -- \\ $1` })

    assert.deepEqual(await store.find(user.id), user)
  })

  test('shares no object with its caller', async (store) => {
    const user: User = await insertUser(store)
    const original: User = { ...user, createdAt: new Date(user.createdAt) }

    user.name = 'Changed outside'
    const found: User | undefined = await store.find(user.id)
    found?.createdAt.setFullYear(1999)

    assert.deepEqual(await store.find(user.id), original)
  })

  test('refuses an id that is in use, but not as a duplicate email', async (store) => {
    const user: User = await insertUser(store)

    await assert.rejects(insertUser(store, { id: user.id }), (error) => !(error instanceof UserExistsError))

    assert.deepEqual(await store.find(user.id), user)
  })

  for (const changes of [{ name: 'Ada King' }, { email: 'king@example.com' }, {}]) {
    test(`given ${JSON.stringify(changes)}, changes that and nothing else`, async (store) => {
      const other: User = await insertUser(store)
      const user: User = await insertUser(store)

      assert.deepEqual(await store.update(user.id, changes), { ...user, ...changes })

      assert.deepEqual(await store.find(user.id), { ...user, ...changes })
      assert.deepEqual(await store.find(other.id), other)
    })
  }

  test('deletes one user and no other', async (store) => {
    const other: User = await insertUser(store)
    const user: User = await insertUser(store)

    assert.equal(await store.delete(user.id), true)

    assert.equal(await store.find(user.id), undefined)
    assert.deepEqual(await store.find(other.id), other)
  })

  test('says so when no user has the id', async (store) => {
    const other: User = await insertUser(store)
    const id: string = randomUUID()

    assert.equal(await store.find(id), undefined)
    assert.equal(await store.update(id, { email: other.email }), undefined)
    assert.equal(await store.delete(id), false)
    assert.equal(await store.addToken(id, 'a'.repeat(64)), false)
    assert.equal(await store.deleteTokens(id), false)
  })
}
