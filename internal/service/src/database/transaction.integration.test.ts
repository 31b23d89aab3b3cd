import { faultyProxy } from '@testlevels/harness/faulty-proxy'
import { expect, test, vi } from 'vitest'
import { useFakeTimeouts } from '../../test/database/fake-timeouts.ts'
import { fileDatabase } from '../../test/database/file-database.ts'
import { migrations } from '../../test/database/fixtures/notes.ts'
import { createPool, isOutage, migrate, transaction } from './index.ts'
import { testPool } from './testing.ts'

const INSERT = "insert into notes values ('milk')"

const database = await fileDatabase()

async function setup() {
  await migrate(database.pool, migrations)
  return database
}

test('commits, and resolves with the result of the work', async () => {
  const { pool } = await setup()
  const otherConnection = await pool.connect()

  const result = await transaction(pool, async (client) => (await client.query(INSERT)).rowCount)

  const { rows } = await otherConnection.query('table notes').finally(() => otherConnection.release())
  expect(rows).toEqual([{ body: 'milk' }])
  expect(result).toBe(1)
})

test("runs at the level read committed, whatever the connection's default", async () => {
  const { pool } = await testPool()
  await pool.query('set default_transaction_isolation = serializable')

  const { rows } = await transaction(pool, (client) => client.query('show transaction_isolation'))

  expect(rows).toEqual([{ transaction_isolation: 'read committed' }])
})

test('does not report success when the work has swallowed a failed statement', async () => {
  const { pool } = await setup()

  const attempt = transaction(pool, async (client) => {
    await client.query(INSERT)
    await client.query(INSERT).catch(() => 'a duplicate, never mind')
  })

  await expect(attempt).rejects.toThrow('was rolled back')
})

test('stores nothing, and drops the connection, when it is lost halfway', async () => {
  const database = await setup()
  const proxy = await faultyProxy(database.url)
  const pool = createPool(proxy.url)

  const attempt = transaction(pool, (client) => client.query(INSERT).then(proxy.cut))

  await expect(attempt).rejects.toSatisfy(isOutage)
  expect(pool.totalCount).toBe(0)
  expect((await database.pool.query('table notes')).rows).toEqual([])
})

test('does not wait for a silent server a second time, to roll back', async () => {
  const proxy = await faultyProxy(database.url)
  const pool = createPool(proxy.url)
  useFakeTimeouts()

  const attempt = transaction(pool, async (client) => {
    proxy.silence()
    await Promise.all([client.query('select 1'), vi.advanceTimersByTimeAsync(5000)])
  })

  await expect(attempt).rejects.toSatisfy(isOutage)
  expect(pool.totalCount).toBe(0)
})
