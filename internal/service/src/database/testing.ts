import { type DatabaseOptions, testDatabase } from '@testlevels/postgres'
import type { Pool } from 'pg'
import { onTestFinished } from 'vitest'
import { createPool } from './pool.ts'

export { seedDataDir } from '@testlevels/servers/embedded-postgres/testing'

/**
 * This test's own database, with the programs' kind of pool open to it.
 *
 * @example
 * const { pool } = await testPool()
 */
export async function testPool(options?: DatabaseOptions): Promise<{ pool: Pool; url: string }> {
  const { url } = await testDatabase(options)
  // The timeouts are long, so that a busy machine fails nothing. A test of the limits makes a pool of its own.
  const pool: Pool = createPool(url, { connectTimeoutMs: 60_000, queryTimeoutMs: 60_000 })
  onTestFinished(() => pool.end())
  return { pool, url }
}
