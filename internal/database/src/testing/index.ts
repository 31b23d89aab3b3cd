import type { Pool } from 'pg'
import { inject, onTestFinished } from 'vitest'
import type { Migrations } from '../adapters/migrate.ts'
import type { ReusableClient } from './reusable-client.ts'
import { createSchema } from './schema.ts'

export { seedDataDir } from '@testlevels/embedded-postgres/testing'

declare module 'vitest' {
  interface ProvidedContext {
    postgresUrl: string
  }
}

export interface TestDatabase {
  pool: Pool
  /** Carries the search path, so a child process that gets it as DATABASE_URL sees the same tables. */
  url: string
}

/** Shared by the tests of one worker. */
const spares: ReusableClient[] = []

/**
 * A clean database for this test alone: a schema on the run's server, dropped when the test ends.
 *
 * @example
 * const { pool } = await testDatabase(migrations)
 */
export async function testDatabase(migrations?: Migrations): Promise<TestDatabase> {
  const serverUrl: string | undefined = inject('postgresUrl')
  if (!serverUrl) throw new Error("Add '@testlevels/database/global-setup' to this level's globalSetup")
  const { pool, url, drop } = await createSchema(serverUrl, migrations, spares)
  onTestFinished(drop)
  return { pool, url }
}
