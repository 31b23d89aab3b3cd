import { createServer } from 'node:net'
import { faultyProxy } from '@testlevels/harness/faulty-proxy'
import { CLOSED_PORT, listen } from '@testlevels/harness/loopback'
import { testDatabase } from '@testlevels/postgres'
import { expect, onTestFinished, test } from 'vitest'
import { createPool, isOutage, type PoolOptions } from './index.ts'
import { testPool } from './testing.ts'

async function setup(options?: PoolOptions) {
  const database = await testPool()
  const proxy = await faultyProxy(database.url)
  const pool = createPool(proxy.url, { connectTimeoutMs: 60_000, queryTimeoutMs: 60_000, ...options })
  onTestFinished(() => pool.end())
  return { pool, proxy, admin: database.pool }
}

const BACKEND = 'select pg_backend_pid() as pid'

test('outlives the end of an idle connection, and opens another', async () => {
  const { pool, admin } = await setup()
  const [{ pid }] = (await pool.query(BACKEND)).rows

  await admin.query('select pg_terminate_backend($1)', [pid])
  await expect.poll(() => pool.totalCount).toBe(0)

  expect((await pool.query(BACKEND)).rows).not.toEqual([{ pid }])
})

test('outlives the loss of a connection that is checked out between two queries', async () => {
  const { pool, proxy } = await setup()
  const client = await pool.connect()
  const ended = new Promise((resolve) => client.on('end', resolve))

  proxy.cut()
  await ended

  await expect(client.query('select 1')).rejects.toSatisfy(isOutage)
  client.release()
  expect((await pool.query('select 1')).rowCount).toBe(1)
})

test('reports an outage when Postgres ends a busy connection', async () => {
  const { pool } = await setup()

  await expect(pool.query('select pg_terminate_backend(pg_backend_pid())')).rejects.toSatisfy(isOutage)

  expect((await pool.query('select 1')).rowCount).toBe(1)
})

test('reports an outage while connections are refused, and recovers by itself', async () => {
  const { pool, proxy } = await setup()
  await pool.query('select 1')

  proxy.refuse()
  await expect(pool.query('select 1')).rejects.toSatisfy(isOutage)
  await expect(pool.query('select 1')).rejects.toSatisfy(isOutage)

  proxy.heal()
  expect((await pool.query('select 1')).rowCount).toBe(1)
})

test('gives up on a server that accepts the connection and says nothing', async () => {
  const { pool, proxy } = await setup({ connectTimeoutMs: 50 })
  proxy.silence()

  await expect(pool.query('select 1')).rejects.toSatisfy(isOutage)
})

test('gives up on a server that goes silent, and recovers by itself', async () => {
  const { pool, proxy } = await setup({ queryTimeoutMs: 300 })
  // On a busy machine, a healthy query can miss so short a limit too.
  const works = () => expect.poll(() => pool.query('select 1')).toMatchObject({ rowCount: 1 })
  await works()

  proxy.silence()
  await expect(pool.query('select 1')).rejects.toSatisfy(isOutage)

  proxy.heal()
  await works()
})

test('reports an outage once it has been ended', async () => {
  const pool = createPool(`postgres://127.0.0.1:${CLOSED_PORT}`)
  await pool.end()

  await expect(pool.query('select 1')).rejects.toSatisfy(isOutage)
})

test('uses one connection for one query after another', async () => {
  const { pool } = await setup()
  const { rows } = await pool.query(BACKEND)

  expect((await pool.query(BACKEND)).rows).toEqual(rows)
})

test('does not use a connection again after a query has failed on it', async () => {
  const { pool } = await setup()
  const { rows } = await pool.query(BACKEND)

  await expect(pool.query('select 1/0')).rejects.toThrow('division by zero')

  expect((await pool.query(BACKEND)).rows).not.toEqual(rows)
})

test('hangs up when it cannot answer the request to log in', async () => {
  const askForUnknownMethod = Buffer.from('R\0\0\0\x0e\0\0\0\x0aNEW!\0\0')
  let hungUp = false
  const server = createServer((socket) => {
    socket.once('data', () => socket.write(askForUnknownMethod)).on('close', () => (hungUp = true))
  })
  const pool = createPool(`postgres://127.0.0.1:${await listen(server)}`)

  await expect(pool.query('select 1')).rejects.toThrow('SASL')

  await expect.poll(() => hungUp).toBe(true)
})

test('leaves no query running on the server after it has given up', async () => {
  const { pool, admin } = await setup({ queryTimeoutMs: 500 })
  const sleeping =
    "select from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'"

  await expect(pool.query('select pg_sleep(600)')).rejects.toSatisfy(isOutage)

  await expect.poll(async () => (await admin.query(sleeping)).rowCount).toBe(0)
})

test("runs a query at the level read committed, whatever the server's default", async () => {
  const url = new URL((await testDatabase()).url)
  url.searchParams.set('options', '-cdefault_transaction_isolation=serializable')
  const pool = createPool(url.href, { connectTimeoutMs: 60_000, queryTimeoutMs: 60_000 })
  onTestFinished(() => pool.end())

  expect((await pool.query('show transaction_isolation')).rows).toEqual([
    { transaction_isolation: 'read committed' },
  ])
})
