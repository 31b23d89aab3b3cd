import { expect, onTestFinished, test } from 'vitest'
import { migrations } from '../../test/fixtures/notes.ts'
import { createPool } from '../adapters/pool.ts'
import { testDatabase } from './index.ts'

test('two databases on one server do not see each other', async () => {
  const [one, other] = [await testDatabase(migrations), await testDatabase(migrations)]

  await one.pool.query("insert into notes values ('milk')")

  expect((await other.pool.query('table notes')).rows).toEqual([])
})

test('the URL leads to the same tables as the pool', async () => {
  const { pool, url } = await testDatabase(migrations)
  const second = createPool(url)
  onTestFinished(() => second.end())

  await pool.query("insert into notes values ('milk')")

  expect((await second.query('table notes')).rows).toEqual([{ body: 'milk' }])
})
