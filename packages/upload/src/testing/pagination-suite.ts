import assert from 'node:assert/strict'
import type { Page, PageRequest } from '../core/pagination.ts'
import { type Test } from './suite.ts'

export interface PaginatedList {
  add: (owner: string, name: string, createdAt: Date) => Promise<unknown>
  list: (owner: string, page: PageRequest) => Promise<Page<{ name: string }>>
}

const names = ({ items }: Page<{ name: string }>): string[] => items.map(({ name }) => name)

/** The paging rules that the list of images and the audit log share. */
export function paginationSuite(test: Test, create: () => Promise<PaginatedList>): void {
  test("lists only the owner's items, newest first, also within one millisecond", async () => {
    const { add, list } = await create()
    await add('owner-1', 'late', new Date(2001))
    await add('owner-1', 'early', new Date(2000))
    await add('owner-1', 'early too', new Date(2000))
    await add('owner-2', 'not mine', new Date(2000))

    assert.deepEqual(names(await list('owner-1', { limit: 10 })), ['late', 'early too', 'early'])
  })

  test('continues where the first page ended, even if an item was added in between', async () => {
    const { add, list } = await create()
    for (const name of ['a', 'b', 'c', 'd']) await add('owner-1', name, new Date(1_767_323_045_678))

    const first: Page<{ name: string }> = await list('owner-1', { limit: 2 })
    await add('owner-1', 'e', new Date(1_767_323_045_679))
    const second: Page<{ name: string }> = await list('owner-1', { limit: 2, after: first.next })

    assert.deepEqual(names(first), ['d', 'c'])
    assert.deepEqual(names(second), ['b', 'a'])
    assert.equal(second.next, undefined)
  })

  test('lists nothing for an owner who has nothing', async () => {
    const { list } = await create()

    const { items, next } = await list('owner-1', { limit: 10 })

    assert.deepEqual(items, [])
    assert.equal(next, undefined)
  })
}
