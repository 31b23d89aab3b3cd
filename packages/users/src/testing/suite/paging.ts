import assert from 'node:assert/strict'
import type { UserPage } from '../../core/user-store.ts'
import type { User } from '../../core/user.ts'
import { insertUser, insertUsers, type StoreTest } from './store-test.ts'

export function pagingTests(test: StoreTest): void {
  test('lists nothing while it is empty', async (store) => {
    assert.deepEqual(await store.list({ limit: 10 }), { items: [], next: null })
  })

  test('has no next page after a last page that is exactly full', async (store) => {
    const users: User[] = await insertUsers(store, 2)

    assert.deepEqual(await store.list({ limit: 2 }), { items: users, next: null })
  })

  test('keeps the order of insertion when the clock goes back or a user changes', async (store) => {
    const first: User = await insertUser(store, { createdAt: new Date('2026-06-01') })
    const second: User = await insertUser(store, { createdAt: new Date('2026-05-01') })

    await store.update(first.id, { name: 'Ada King' })

    assert.deepEqual((await store.list({ limit: 10 })).items, [{ ...first, name: 'Ada King' }, second])
  })

  test('lists users of one millisecond exactly once, while more arrive', async (store) => {
    // More than nine, because as text "10" sorts before "9".
    const earlier: User[] = await insertUsers(store, 12)

    let page: UserPage = await store.list({ limit: 3 })
    const seen: User[] = [...page.items]
    while (page.next !== null && seen.length < 100) {
      assert.match(page.next, /^\d{1,18}$/)
      await insertUser(store)
      page = await store.list({ limit: 3, after: page.next })
      seen.push(...page.items)
    }

    assert.deepEqual(seen.slice(0, 12), earlier)
    assert.equal(new Set(seen.map(({ id }) => id)).size, seen.length)
  })

  test('goes on from the right place when the page before has been deleted', async (store) => {
    const users: User[] = await insertUsers(store, 3)
    const { items, next } = await store.list({ limit: 2 })
    assert.ok(next)

    for (const { id } of items) await store.delete(id)

    assert.deepEqual(await store.list({ limit: 2, after: next }), { items: users.slice(2), next: null })
  })
}
