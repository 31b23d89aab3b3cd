// Makes the tables that each test's database starts with. The vitest config names this script.
import { createPool, migrate } from '@testlevels/service/database'
import type { Pool } from 'pg'
import { MIGRATIONS } from '../src/adapters/postgres/postgres-migrations.ts'

const pool: Pool = createPool(String(process.env.DATABASE_URL), {
  connectTimeoutMs: 60_000,
  queryTimeoutMs: 60_000,
})
await migrate(pool, MIGRATIONS).finally(() => pool.end())
