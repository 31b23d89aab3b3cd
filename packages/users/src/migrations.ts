import { type Migrations, migrate as runMigrations } from '@testlevels/database'
import type { Pool } from 'pg'

// The path holds from src/ and from dist/ alike.
export const MIGRATIONS: Migrations = {
  folder: new URL('../migrations', import.meta.url),
  table: 'users_migrations',
}

/**
 * Creates or upgrades the tables, and returns the names of the migrations that it ran. Replicas may call it
 * at the same time. It rejects, and changes nothing, when the database is newer than this package.
 *
 * @example
 * await migrate(new pg.Pool({ connectionString }))
 */
export function migrate(pool: Pool): Promise<string[]> {
  return runMigrations(pool, MIGRATIONS)
}
