import { faultyProxy } from '@testlevels/harness/faulty-proxy'
import { openTransaction } from '@testlevels/harness/open-transaction'
import { startProgram } from '@testlevels/harness/run-program'
import { testPool } from '@testlevels/service/database/testing'
import { expect, test } from 'vitest'
import { CLI, startService } from './start-service.ts'

const ADA = { name: 'Ada Lovelace', email: 'ada@example.com' }

test('answers 503 each time that Postgres is away, recovers, and is not ready once its table is gone', async () => {
  const { pool, url } = await testPool()
  const proxy = await faultyProxy(url)
  const { status } = await startService({ DATABASE_URL: proxy.url })

  for (const path of ['/users', '/readyz']) {
    proxy.refuse()
    expect(await status('GET', path), `GET ${path}`).toBe(503)
    proxy.heal()
    expect(await status('GET', path), `GET ${path}`).toBe(200)
  }
  await pool.query('ALTER TABLE users RENAME TO gone')
  expect(await status('GET', '/readyz')).toBe(503)
})

test('on SIGTERM it takes no new connection, finishes the request under way, and exits with 0', async () => {
  const { url, pool } = await testPool()
  const { program, origin, status } = await startService({ DATABASE_URL: url })
  const other = await openTransaction(pool)
  await other.query('LOCK users')
  const creating = status('POST', '/users', ADA)
  await other.waitUntilBlocking()

  const exit = program.stop('SIGTERM')
  await expect.poll(() => fetch(`${origin}/healthz`).catch(() => 'refused')).toBe('refused')
  await other.query('COMMIT')

  expect(await creating).toBe(201)
  expect(await exit).toMatchObject({ code: 0, stdout: `listening on ${origin}\n` })
})

test('ends on Ctrl-C while it waits for the migration of another replica', async () => {
  const { url, pool } = await testPool()
  const other = await openTransaction(pool)
  await other.query('LOCK users_migrations')
  const program = startProgram([CLI, 'serve'], {
    env: { DATABASE_URL: url, ADMIN_TOKEN: 'admin', PORT: '0' },
  })
  await other.waitUntilBlocking()

  expect(await program.stop('SIGINT')).toMatchObject({ signal: 'SIGINT', stdout: '' })
})
