import { testDatabase } from '@testlevels/postgres'
import pg from 'pg'
import { describe, expect, onTestFinished, test } from 'vitest'
import { fakeNoteStore } from './fake-note-store.ts'
import { noteStoreSuite } from './note-store-suite.ts'
import { CREATE_TABLE, postgresNoteStore } from './postgres-note-store.ts'

async function emptyStore() {
  const { url } = await testDatabase()
  const pool = new pg.Pool({ connectionString: url })
  onTestFinished(() => pool.end())
  await pool.query(CREATE_TABLE)
  return postgresNoteStore(pool)
}

test('keeps a title that has a quote in it', async () => {
  const store = await emptyStore()

  await store.add({ title: "Ada's list", body: 'milk' })

  expect(await store.list()).toEqual([{ title: "Ada's list", body: 'milk' }])
})

test('lets only one of two writers take a title', async () => {
  const store = await emptyStore()

  const results = await Promise.allSettled([
    store.add({ title: 'Shopping', body: 'milk' }),
    store.add({ title: 'Shopping', body: 'eggs' }),
  ])

  expect(results.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected'])
  expect(await store.list()).toHaveLength(1)
})

describe.each([
  ['the fake', async () => fakeNoteStore()],
  ['Postgres', emptyStore],
])('%s', (_name, open) => {
  test('has no notes at first', async () => {
    const store = await open()

    expect(await store.list()).toEqual([])
  })
})

noteStoreSuite(emptyStore)
