import type { Migrations } from '@testlevels/database'

// The path holds from `src/` and from `dist/` alike.
export const MIGRATIONS: Migrations = {
  folder: new URL('../migrations', import.meta.url),
  table: 'upload_migrations',
}
