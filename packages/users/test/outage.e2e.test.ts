import { faultyProxy } from '@testlevels/harness/faulty-proxy'
import { testDatabase } from '@testlevels/database/testing'
import { expect, test } from 'vitest'
import { openTransaction } from './open-transaction.ts'
import { startService } from './users-service.ts'

const ADA = { name: 'Ada Lovelace', email: 'ada@example.com' }

async function setup() {
  const { url, pool } = await testDatabase()
  const proxy = await faultyProxy(url)
  return { pool, proxy, ...(await startService({ DATABASE_URL: proxy.url })) }
}

// A process is dear, so three faults share this one.
test('outlives Postgres ending a busy connection, ending an idle one, and going away', async () => {
  const { pool, proxy, send, status } = await setup()
  const other = await openTransaction(pool)
  await other.query('LOCK users')

  const creating = status('POST', '/users', ADA)
  await pool.query('SELECT pg_terminate_backend($1)', [await other.blocksSomeone()])
  expect(await creating).toBe(503)

  const creatingAgain = status('POST', '/users', ADA)
  const connection = await other.blocksSomeone()
  await other.query('COMMIT')
  expect(await creatingAgain).toBe(201)
  await pool.query('SELECT pg_terminate_backend($1, 60000)', [connection])
  await expect.poll(() => status('GET', '/users')).toBe(200)

  proxy.refuse()
  expect(await status('POST', '/users', ADA)).toBe(503)
  expect((await send('GET', '/me')).headers.get('retry-after')).toBe('1')
  expect([await status('GET', '/healthz'), await status('GET', '/readyz')]).toEqual([200, 503])

  proxy.heal()
  expect([await status('GET', '/readyz'), await status('POST', '/users', ADA)]).toEqual([200, 409])
})

test('answers 503 while Postgres says nothing, on an open connection and on a new one', async () => {
  const { proxy, status } = await setup()

  proxy.silence()

  // The pool holds one connection, so the second request has to open another.
  expect(await Promise.all([status('POST', '/users', ADA), status('GET', '/me')])).toEqual([503, 503])
  proxy.heal()
  await expect.poll(() => status('POST', '/users', ADA)).toBe(201)
})
