import { randomBytes } from 'node:crypto'
import type { Pool, PoolClient } from 'pg'
import { migrate, type Migrations } from '../adapters/migrate.ts'
import { createPool, type PoolOptions } from '../adapters/pool.ts'
import { ReusableClient, startingWith } from './reusable-client.ts'

export interface Schema {
  pool: Pool
  /** Carries the search path, so a child process that gets it as DATABASE_URL sees the same tables. */
  url: string
  /** Ends the pool too. */
  drop: () => Promise<void>
}

/** Wide, so that a busy machine fails nothing. A test of the limits makes a pool of its own. */
const PATIENT: PoolOptions = { connectTimeoutMs: 60_000, queryTimeoutMs: 60_000 }

/**
 * A new schema on the server, which to its pool and its URL looks like a whole database. Calls that share a
 * `spares` list, all for one server, hand a wiped connection on from one schema to the next.
 *
 * @example
 * const { pool, drop } = await createSchema(postgres.url, migrations)
 */
export async function createSchema(
  serverUrl: string,
  migrations?: Migrations,
  spares?: ReusableClient[],
): Promise<Schema> {
  const name = `test_${randomBytes(8).toString('hex')}`
  const url: string = urlOf(serverUrl, name)
  const spare: ReusableClient | undefined = spares?.pop()
  const pool: Pool = createPool(url, {
    ...PATIENT,
    Client: startingWith((await spare?.reassign(name)) ? spare : undefined),
  })

  async function drop(): Promise<void> {
    const statement = `drop schema if exists ${name} cascade`
    try {
      await finish(pool, statement, spares)
    } catch {
      // The test may have ended its pool, or left a connection broken or inside a transaction.
      await finish(createPool(serverUrl, PATIENT), statement)
    }
  }

  try {
    await pool.query(`create schema ${name}`)
    if (migrations) await migrate(pool, migrations)
  } catch (error) {
    await drop()
    throw error
  }
  return { pool, url, drop }
}

function urlOf(serverUrl: string, schema: string): string {
  const url = new URL(serverUrl)
  url.searchParams.set('options', `${url.searchParams.get('options') ?? ''} -csearch_path=${schema}`.trim())
  url.searchParams.set('application_name', schema)
  return url.href
}

/** Runs a pool's last statement and ends it. */
async function finish(pool: Pool, statement: string, spares?: ReusableClient[]): Promise<void> {
  const client: PoolClient = await pool.connect()
  // Ended first, so that no other connection of the pool holds a lock that the statement needs.
  const ended: Promise<void> = pool.end()
  try {
    await client.query(statement)
    if (spares && client instanceof ReusableClient) {
      await client.retire()
      spares.push(client)
    }
  } finally {
    client.release()
    await ended
  }
}
