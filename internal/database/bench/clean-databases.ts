import assert from 'node:assert/strict'
import { randomBytes, randomUUID } from 'node:crypto'
import type { Pool } from 'pg'
import { createPool, migrate, type Migrations } from '../src/index.ts'
import { startContainer } from '../src/testing/find-postgres.ts'
import type { ReusableClient } from '../src/testing/reusable-client.ts'
import { createSchema } from '../src/testing/schema.ts'

const MIGRATIONS: Migrations = { folder: new URL('migrations', import.meta.url), table: 'versions' }

/** The test that every side runs. It fails unless the database is migrated and holds nothing of an earlier one. */
async function smallTest(pool: Pool): Promise<void> {
  await pool.query("insert into users (id, name, email) values ($1, 'Ada', 'ada@example.com')", [
    randomUUID(),
  ])
  assert.deepEqual((await pool.query('select name from users')).rows, [{ name: 'Ada' }])
}

async function migrateAndTest(url: string): Promise<void> {
  const pool: Pool = createPool(url)
  try {
    await migrate(pool, MIGRATIONS)
    await smallTest(pool)
  } finally {
    await pool.end()
  }
}

export async function inSchema(serverUrl: string, spares: ReusableClient[]): Promise<void> {
  const { pool, drop } = await createSchema(serverUrl, MIGRATIONS, spares)
  await smallTest(pool).finally(drop)
}

export async function inDatabase(serverUrl: string, admin: Pool): Promise<void> {
  const name = `bench_${randomBytes(8).toString('hex')}`
  await admin.query(`create database ${name}`)
  const url: URL = Object.assign(new URL(serverUrl), { pathname: name })
  await migrateAndTest(url.href).finally(() => admin.query(`drop database ${name} with (force)`))
}

export async function inContainer(): Promise<void> {
  const { address, stop } = await startContainer()
  await migrateAndTest(address).finally(stop)
}
