import { testDatabase } from '@testlevels/postgres'
import pg from 'pg'
import { describe, expect, onTestFinished, test } from 'vitest'
import { memoryStore } from './memory-store.ts'
import { postgresStore } from './postgres-store.ts'

async function openFake() {
  return memoryStore()
}

async function openReal() {
  const { url } = await testDatabase()
  const pool = new pg.Pool({ connectionString: url })
  onTestFinished(() => pool.end())
  return postgresStore(pool)
}

describe.each([
  ['the fake', openFake],
  // Add a row for the real store.
])('%s', (_name, open) => {
  test('gives back a note that was put', async () => {
    const store = await open()

    await store.put('shopping', 'milk')

    expect(await store.get('shopping')).toBe('milk')
  })

  test.todo('replaces the text of a key')

  // Go on with the README's other rules.
})
