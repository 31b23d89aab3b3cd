import { createPool } from '@testlevels/service/database'
import { type Postgres, startPostgres } from '@testlevels/postgres/server'
import type { Pool } from 'pg'
import { migrate } from '../src/index.ts'
import { benchmarkPaging } from './paging.ts'
import { benchmarkThroughput } from './throughput.ts'

const postgres: Postgres = await startPostgres()
try {
  for (const benchmark of [benchmarkThroughput, benchmarkPaging]) {
    const { url } = await postgres.createDatabase()
    const pool: Pool = createPool(url, { queryTimeoutMs: 60_000 })
    await migrate(pool)
    await benchmark(url, pool).finally(() => pool.end())
  }
} finally {
  await postgres.stop()
}
