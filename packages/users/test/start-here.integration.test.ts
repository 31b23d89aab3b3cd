// An integration test runs our code against a real dependency: here, Postgres in a container.
// It proves that the migration, the SQL and the unique index work together, which no fake can.
// It cannot show that the program around them starts and answers HTTP. That takes an e2e test.
import { PostgreSqlContainer, type StartedPostgreSqlContainer } from '@testcontainers/postgresql'
import { migrate, PostgresUserStore, UserExistsError, UserService } from '@testlevels/users'
import pg from 'pg'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'

const NO_ENGINE = 'no container engine is running. Start Docker or Podman to run these tests.'

let container: StartedPostgreSqlContainer | undefined
let pool: pg.Pool
let users: UserService

beforeAll(async () => {
  try {
    container = await new PostgreSqlContainer(process.env.TEST_POSTGRES_IMAGE || 'postgres:18').start()
  } catch (error) {
    // Only a missing engine is a reason to skip. CI sets TEST_SERVICES, so that there it fails too.
    const noEngine = String(error).includes('Could not find a working container runtime')
    if (!noEngine || process.env.TEST_SERVICES === 'containers') throw error
    console.warn(`Skipped: ${NO_ENGINE}`) // vitest's default reporter does not print a skip's reason.
    return
  }
  pool = new pg.Pool({ connectionString: container.getConnectionUri() })
  await migrate(pool)
  users = new UserService(new PostgresUserStore(pool))
}, 300_000) // The first run downloads the image.

afterAll(async () => {
  await pool?.end()
  await container?.stop()
}, 60_000)

// Every test starts from the same seed rows, whatever the test before it wrote.
beforeEach(async ({ skip }) => {
  skip(!container, NO_ENGINE)
  await pool.query('TRUNCATE users CASCADE')
  await pool.query(`INSERT INTO users (id, name, email, email_key, created_at) VALUES
    (gen_random_uuid(), 'Ada Lovelace', 'ada@example.com', 'ada@example.com', now()),
    (gen_random_uuid(), 'Alan Turing', 'alan@example.com', 'alan@example.com', now())`)
})

test('inserts a new user', async () => {
  const grace = await users.create({ name: 'Grace Hopper', email: 'grace@example.com' })

  const { rows } = await pool.query('SELECT name, email FROM users WHERE id = $1', [grace.id])
  expect(rows).toEqual([{ name: 'Grace Hopper', email: 'grace@example.com' }])
})

test('refuses an email that is taken, in any letter case, and writes nothing', async () => {
  await expect(users.create({ name: 'Ada King', email: 'ADA@example.com' })).rejects.toThrow(UserExistsError)

  const { rows } = await pool.query('SELECT name FROM users ORDER BY name')
  expect(rows).toEqual([{ name: 'Ada Lovelace' }, { name: 'Alan Turing' }])
})
