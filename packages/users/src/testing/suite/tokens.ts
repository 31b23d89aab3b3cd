import assert from 'node:assert/strict'
import { hashToken, newToken } from '../../core/token.ts'
import type { UserStore } from '../../core/user-store.ts'
import type { User } from '../../core/user.ts'
import { insertUser, type StoreTest } from './store-test.ts'

async function addToken(store: UserStore, { id }: User): Promise<string> {
  const tokenHash: string = hashToken(newToken())
  assert.equal(await store.addToken(id, tokenHash), true)
  return tokenHash
}

export function tokenTests(test: StoreTest): void {
  test('finds a user by each of their tokens, and nobody by any other', async (store) => {
    await addToken(store, await insertUser(store))
    const user: User = await insertUser(store)
    const [first, second] = [await addToken(store, user), await addToken(store, user)]

    assert.deepEqual(await store.findByToken(first), user)
    assert.deepEqual(await store.findByToken(second), user)
    assert.equal(await store.findByToken(hashToken('never issued')), undefined)
  })

  test("deletes all of one user's tokens, and keeps the user and everyone else's", async (store) => {
    const [user, other] = [await insertUser(store), await insertUser(store)]
    const [first, second] = [await addToken(store, user), await addToken(store, user)]
    const others: string = await addToken(store, other)

    assert.equal(await store.deleteTokens(user.id), true)

    assert.equal(await store.findByToken(first), undefined)
    assert.equal(await store.findByToken(second), undefined)
    assert.deepEqual(await store.find(user.id), user)
    assert.deepEqual(await store.findByToken(others), other)
  })

  test('knows a user who has no token to delete', async (store) => {
    const user: User = await insertUser(store)

    assert.equal(await store.deleteTokens(user.id), true)
  })

  test('deletes tokens with their user, so that they stay dead if the id comes back', async (store) => {
    const user: User = await insertUser(store)
    const tokenHash: string = await addToken(store, user)

    await store.delete(user.id)
    await store.insert(user)

    assert.equal(await store.findByToken(tokenHash), undefined)
  })
}
