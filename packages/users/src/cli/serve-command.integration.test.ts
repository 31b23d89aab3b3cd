import { existsSync } from 'node:fs'
import { readdir, readFile } from 'node:fs/promises'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { UsageError } from '@testlevels/runtime'
import { seedDataDir, testPool } from '@testlevels/service/database/testing'
import { faultyProxy } from '@testlevels/harness/faulty-proxy'
import { CLOSED_PORT, listen } from '@testlevels/harness/loopback'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { testDatabase } from '@testlevels/postgres'
import { describe, expect, test } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { openTransaction } from '../../test/open-transaction.ts'
import { startCommand } from '../../test/run-command.ts'

/** Starts `serve` with these variables in place of the usual ones. */
async function start(changes: NodeJS.ProcessEnv = {}) {
  const [{ url }, dataDir] = [await testDatabase(), await scratchFolder()]
  const env = { PORT: '0', DATABASE_URL: url, DATA_DIR: dataDir, ADMIN_TOKEN: 'admin', ...changes }
  const command = startCommand(['serve'], env)
  async function get(path: string, token = 'admin') {
    const origin = (await command.firstLine()).replace('listening on ', '')
    const response = await fetch(origin + path, { headers: { authorization: `Bearer ${token}` } })
    return { status: response.status, body: await response.json() }
  }
  return { ...command, dataDir, get }
}

test('migrates the database at DATABASE_URL, and serves the users in it', async () => {
  const { pool, url } = await testPool({ empty: true })
  const { firstLine, get } = await start({ DATABASE_URL: url })
  await firstLine()

  await pool.query(`INSERT INTO users (id, name, email, email_key, created_at)
                    VALUES (gen_random_uuid(), 'Ada', 'ada@example.com', 'ada@example.com', now())`)

  expect((await get('/users')).body.items).toMatchObject([{ name: 'Ada' }])
})

test('names itself and its version in the OpenAPI document', async () => {
  const { get } = await start()

  expect((await get('/openapi.json')).body.info).toEqual({ title: 'users', version: manifest.version })
})

test('listens on HOST and PORT', async () => {
  const port = await listen(createServer())

  // Short for 127.0.0.1, the one address that every machine has, and yet not the default.
  const { done } = await start({ HOST: '127.1', PORT: String(port) })

  await expect(done).rejects.toThrow(`Cannot listen on http://127.1:${port}: the port is in use`)
})

describe('the admin token', () => {
  test('from ADMIN_TOKEN is never shown, and with DATABASE_URL nothing is written to disk', async () => {
    const { get, ctrlC, output, dataDir } = await start({ ADMIN_TOKEN: ' s3cret\r' })

    expect((await get('/users', 's3cret')).status).toBe(200)
    await ctrlC()

    expect(output.stderr).toContain('"path":"/users"')
    expect(output.stdout + output.stderr).not.toContain('s3cret')
    expect(await readdir(dataDir)).toEqual([])
  })

  test('is generated when ADMIN_TOKEN is empty, shown on stderr, and kept in DATA_DIR', async () => {
    const { firstLine, get, output, dataDir } = await start({ ADMIN_TOKEN: '' })
    await firstLine()

    const token = await readFile(join(dataDir, 'admin-token'), 'utf8')

    expect(output.stderr).toContain(`\nADMIN_TOKEN=${token}\n`)
    expect((await get('/users', token)).status).toBe(200)
  })

  test('is checked before the database is opened', async () => {
    const { done } = await start({
      ADMIN_TOKEN: 'two words',
      DATABASE_URL: `postgres://127.0.0.1:${CLOSED_PORT}`,
    })

    await expect(done).rejects.toThrow(UsageError)
    await expect(done).rejects.toThrow(/^ADMIN_TOKEN must be one word/)
  })
})

describe('while Postgres is away', () => {
  test.each(['/users', '/readyz'])('%s gets 503, until Postgres is back', async (path) => {
    const proxy = await faultyProxy((await testDatabase()).url)
    const { firstLine, get } = await start({ DATABASE_URL: proxy.url })
    await firstLine()

    proxy.refuse()
    expect((await get(path)).status).toBe(503)

    proxy.heal()
    expect((await get(path)).status).toBe(200)
  })
})

test('is not ready once its table is gone', async () => {
  const { pool, url } = await testPool()
  const { firstLine, get } = await start({ DATABASE_URL: url })
  await firstLine()

  await pool.query('ALTER TABLE users RENAME TO gone')

  expect((await get('/readyz')).status).toBe(503)
})

describe('signals', () => {
  test("are left to end the process while it waits for another replica's migration", async () => {
    const { url, pool } = await testPool()
    const other = await openTransaction(pool)
    await other.query('LOCK users_migrations')
    const { catchesSignals, firstLine } = await start({ DATABASE_URL: url })

    await other.blocksSomeone()
    const whileWaiting = catchesSignals()
    await other.query('COMMIT')
    await firstLine()

    expect([whileWaiting, catchesSignals()]).toEqual([false, true])
  })

  test('are caught before the embedded Postgres starts, so that it is stopped again', async () => {
    const DATA_DIR = await scratchFolder()
    await seedDataDir(DATA_DIR)
    const { catchesSignals, ctrlC } = await start({ DATABASE_URL: undefined, DATA_DIR })
    const atOnce = catchesSignals()

    await ctrlC()

    expect(atOnce).toBe(true)
    expect(existsSync(join(DATA_DIR, 'postgres.log'))).toBe(true)
    expect(existsSync(join(DATA_DIR, 'postgres/postmaster.pid'))).toBe(false)
  })
})
