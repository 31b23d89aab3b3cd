import { createRequire } from 'node:module'
import { join } from 'node:path'
import { type Migrations, migrate as runMigrations } from '@testlevels/service/database'
import type { Pool } from 'pg'

export const MIGRATIONS: Migrations = {
  // Found from the package's root, because this file runs both from src/ and bundled into dist/. It is looked up
  // only when needed, so that a program that bundles this package and never migrates can still import it.
  get folder(): string {
    return join(createRequire(import.meta.url).resolve('@testlevels/users/package.json'), '../migrations')
  },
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
