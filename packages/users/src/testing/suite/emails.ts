import assert from 'node:assert/strict'
import { UserExistsError } from '../../core/errors.ts'
import type { User } from '../../core/user.ts'
import { insertUser, type StoreTest } from './store-test.ts'

const SAME_EMAIL: [difference: string, first: string, second: string][] = [
  ['in nothing', 'ada@example.com', 'ada@example.com'],
  ['in letter case', 'ada@example.com', 'Ada@Example.com'],
  ['in letter case beyond ASCII', 'josé@exämple.de', 'JOSÉ@EXÄMPLE.DE'],
  ['in a final sigma', 'οδος.α@example.gr', 'ΟΔΟΣ.Α@example.gr'],
  ['in how an accent is encoded', 'jos\u00e9@example.com', 'jose\u0301@example.com'],
]

export function emailTests(test: StoreTest): void {
  for (const [difference, first, second] of SAME_EMAIL) {
    test(`refuses, on insert and on update, an email that differs from another ${difference}`, async (store) => {
      const owner: User = await insertUser(store, { email: first })
      const other: User = await insertUser(store)

      await assert.rejects(insertUser(store, { email: second }), UserExistsError)
      await assert.rejects(store.update(other.id, { name: 'Not saved', email: second }), UserExistsError)

      assert.deepEqual((await store.list({ limit: 10 })).items, [owner, other])
    })
  }

  test('tells apart emails that differ in an accent', async (store) => {
    await insertUser(store, { email: 'jose@example.com' })

    await assert.doesNotReject(insertUser(store, { email: 'josé@example.com' }))
  })

  test('lets a user respell their own email', async (store) => {
    const user: User = await insertUser(store, { email: 'ada@example.com' })

    assert.equal((await store.update(user.id, { email: 'Ada@example.com' }))?.email, 'Ada@example.com')
  })

  test('frees the old email and holds the new one after a change', async (store) => {
    const user: User = await insertUser(store, { email: 'old@example.com' })

    await store.update(user.id, { email: 'New@example.com' })

    await assert.doesNotReject(insertUser(store, { email: 'old@example.com' }))
    await assert.rejects(insertUser(store, { email: 'new@example.com' }), UserExistsError)
  })

  test('frees the email of a deleted user', async (store) => {
    const user: User = await insertUser(store)

    await store.delete(user.id)

    await assert.doesNotReject(insertUser(store, { email: user.email }))
  })

  test('gives an email to one of 50 inserts that race for it', async (store) => {
    const race: Promise<User>[] = Array.from({ length: 50 }, () =>
      insertUser(store, { email: 'ada@example.com' }),
    )

    const losers: PromiseRejectedResult[] = (await Promise.allSettled(race)).filter(
      (one) => one.status === 'rejected',
    )

    assert.equal(losers.length, 49)
    for (const { reason } of losers) assert.ok(reason instanceof UserExistsError, reason)
  })
}
