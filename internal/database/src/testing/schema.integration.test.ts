import type { Pool } from 'pg'
import { expect, inject, onTestFinished, test } from 'vitest'
import { migrations } from '../../test/fixtures/notes.ts'
import { testDatabase } from './index.ts'
import type { ReusableClient } from './reusable-client.ts'
import { createSchema } from './schema.ts'

const one = async (pool: Pool, sql: string) => (await pool.query(sql)).rows[0]

async function schemaFrom(spares: ReusableClient[]) {
  const schema = await createSchema(inject('postgresUrl'), migrations, spares)
  onTestFinished(schema.drop)
  return schema
}

test.each([
  ['as it was', async () => {}],
  ['ended', (pool: Pool) => pool.end()],
  ['inside a transaction', (pool: Pool) => pool.query('begin; lock notes')],
])('a schema is dropped when the test has left its pool %s', async (_, leave) => {
  const { pool: observer } = await testDatabase()
  const { pool, drop } = await schemaFrom([])
  const { name } = await one(pool, 'select current_schema() as name')
  await leave(pool)

  await drop()

  expect((await observer.query('select from pg_namespace where nspname = $1', [name])).rowCount).toBe(0)
})

test('the next schema gets the same connection, with nothing of the last test left on it', async () => {
  const spares: ReusableClient[] = []
  const first = await schemaFrom(spares)
  const session = `select pg_backend_pid(), current_setting('timezone'), to_regclass('scratch'),
    (select count(*) from pg_locks where pid = pg_backend_pid() and locktype = 'advisory')`
  const untouched = await one(first.pool, session)
  await first.pool.query({ name: 'statement', text: "insert into notes values ('milk')" })
  await first.pool.query(
    'set timezone = -7; create temp table scratch (); select pg_advisory_lock(pg_backend_pid())',
  )
  await first.drop()

  const next = await schemaFrom(spares)

  expect(await one(next.pool, session)).toEqual(untouched)
  expect((await next.pool.query({ name: 'statement', text: 'table notes' })).rows).toEqual([])
  await expect(first.pool.query('select 1')).rejects.toThrow('after calling end')
})

test('a connection that was lost between two tests is replaced', async () => {
  const spares: ReusableClient[] = []
  const first = await schemaFrom(spares)
  const { pid } = await one(first.pool, 'select pg_backend_pid() as pid')
  await first.drop()
  await (await testDatabase()).pool.query('select pg_terminate_backend($1, 60000)', [pid])

  const next = await schemaFrom(spares)

  expect((await next.pool.query('table notes')).rows).toEqual([])
})
