// testcontainers, used the ordinary way. The other tests get their databases from @testlevels/postgres.
import { PostgreSqlContainer, type StartedPostgreSqlContainer } from '@testcontainers/postgresql'
import pg from 'pg'
import { afterAll, beforeAll, beforeEach, test } from 'vitest'
import { migrate, PostgresUserStore } from '../src/index.ts'
import { userStoreSuite } from '../src/testing.ts'

let container: StartedPostgreSqlContainer | undefined
let whyNone = ''
let pool: pg.Pool

beforeAll(async () => {
  try {
    container = await new PostgreSqlContainer(process.env.TEST_POSTGRES_IMAGE || 'postgres:18').start()
  } catch (error) {
    // CI sets this where it has a container engine, so that a skip cannot hide a failure.
    if (process.env.TEST_SERVICES === 'containers') throw error
    whyNone = `no Postgres container (${(error as Error).message}). Start Docker or Podman.`
    return
  }
  pool = new pg.Pool({ connectionString: container.getConnectionUri() })
  await migrate(pool)
})

afterAll(async () => {
  await pool?.end()
  await container?.stop()
})

beforeEach(async ({ skip }) => {
  skip(!container, whyNone)
  await pool.query('TRUNCATE users CASCADE')
})

userStoreSuite(test, () => new PostgresUserStore(pool))
