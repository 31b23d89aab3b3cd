import { expect, test } from 'vitest'
import { type Note, type NoteStore, TitleTakenError } from './note-store.ts'

export function noteStoreSuite(emptyStore: () => Promise<NoteStore>): void {
  test('lists the notes in the order in which they were added', async () => {
    const store: NoteStore = await emptyStore()

    for (const title of ['B', 'C', 'A']) await store.add({ title, body: '' })

    expect((await store.list()).map(({ title }) => title)).toEqual(['B', 'C', 'A'])
  })

  test('refuses a title that is taken in another letter case, and keeps the first note', async () => {
    const store: NoteStore = await emptyStore()
    await store.add({ title: 'Shopping', body: 'milk' })

    await expect(store.add({ title: 'SHOPPING', body: 'eggs' })).rejects.toThrow(TitleTakenError)

    expect(await store.list()).toEqual([{ title: 'Shopping', body: 'milk' }])
  })

  test('does not change a stored note when the caller changes its own object', async () => {
    const store: NoteStore = await emptyStore()
    const note: Note = { title: 'Shopping', body: 'milk' }
    await store.add(note)

    note.body = 'eggs'
    for (const listed of await store.list()) listed.body = 'bread'

    expect(await store.list()).toEqual([{ title: 'Shopping', body: 'milk' }])
  })
}
