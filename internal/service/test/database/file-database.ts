import { testDatabase } from '@testlevels/postgres'
import type { Pool } from 'pg'
import { afterAll, beforeEach } from 'vitest'
import { createPool, type PoolOptions } from '../../src/database/pool.ts'

/** So that a busy machine fails nothing. */
export const LONG_TIMEOUTS: PoolOptions = { connectTimeoutMs: 60_000, queryTimeoutMs: 60_000 }

/**
 * One database for the file, in which each test finds no tables. A test that has its own and creates a table
 * costs a whole new database.
 */
export async function fileDatabase(): Promise<{ url: string; pool: Pool }> {
  const { url } = await testDatabase()
  const pool: Pool = createPool(url, LONG_TIMEOUTS)
  beforeEach(() => pool.query('drop schema public cascade; create schema public'))
  afterAll(() => pool.end())
  return { url, pool }
}
