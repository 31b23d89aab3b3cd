import { expect, test } from 'vitest'
import type { Page, PageRequest } from '../core/page.ts'

export interface Listing {
  add: (owner: string, name: string, createdAt: Date) => Promise<unknown>
  list: (owner: string, page: PageRequest) => Promise<Page<{ name: string }>>
}

const names = ({ items }: Page<{ name: string }>): string[] => items.map(({ name }) => name)

/** What the list of images and the audit log have in common. */
export function listingSuite(create: () => Promise<Listing>): void {
  test("lists only the owner's, newest first, and within one millisecond the last added first", async () => {
    const { add, list } = await create()
    await add('owner-1', 'late', new Date(2001))
    await add('owner-1', 'early', new Date(2000))
    await add('owner-1', 'early too', new Date(2000))
    await add('owner-2', 'not mine', new Date(2000))

    expect(names(await list('owner-1', { limit: 10 }))).toEqual(['late', 'early too', 'early'])
  })

  test('goes on where the page ended, whatever is added meanwhile, and has no page after the last', async () => {
    const { add, list } = await create()
    for (const name of ['a', 'b', 'c', 'd']) await add('owner-1', name, new Date(1_767_323_045_678))

    const first: Page<{ name: string }> = await list('owner-1', { limit: 2 })
    await add('owner-1', 'e', new Date(1_767_323_045_679))
    const second: Page<{ name: string }> = await list('owner-1', { limit: 2, after: first.next })

    expect([...names(first), '|', ...names(second)]).toEqual(['d', 'c', '|', 'b', 'a'])
    expect(second.next).toBeUndefined()
  })

  test('lists nothing for an owner who has nothing', async () => {
    const { list } = await create()

    expect(await list('owner-1', { limit: 10 })).toEqual({ items: [], next: undefined })
  })
}
