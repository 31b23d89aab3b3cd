import { randomBytes } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { testDatabase } from '@testlevels/postgres'
import { testPool } from '@testlevels/service/database/testing'
import pg from 'pg'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { UserExistsError } from '../core/errors.ts'
import { UserService } from '../core/user-service.ts'
import { migrate } from './migrations.ts'
import { PostgresUserStore } from './postgres-user-store.ts'

// What the service answered when it wrote the fixture. Never regenerate it: it stands for databases in use.
const USERS = [
  {
    id: 'c7f8aa9b-a69a-4ffa-b4a0-9146888f693a',
    name: 'Ada Lovelace',
    email: 'Ada@Example.com',
    createdAt: new Date('2026-12-21T08:52:57.034Z'),
  },
  {
    id: 'fe8c3bd1-7b0f-48da-b95b-f956d91949ba',
    name: 'José 😀 王',
    email: 'JOSÉ@exämple.de',
    createdAt: new Date('2026-12-21T08:52:57.919Z'),
  },
  {
    id: 'be262061-59b4-44f8-83ac-8f7bc939e394',
    name: "O'Brien",
    email: "o'brien+tag@mail.example.co.uk",
    createdAt: new Date('2026-12-21T08:52:58.009Z'),
  },
]
const ADAS_TOKENS = [
  'usr_hiycFdp-AYqFpBcv_2E4uJ_CueLQrd3veDvvYmHVS0o',
  'usr_PjQD6BpbxOdiQyFmV31NWSU1va2cg6pB8dlKkNh2i4I',
]

/** pg_dump writes some lines for psql alone, and one that would leave this connection with no search path. */
async function restore(pool: pg.Pool, name: string) {
  const dump = await readFile(new URL(`../../test/fixtures/${name}`, import.meta.url), 'utf8')
  await pool.query(dump.replace(/^(\\|SELECT pg_catalog.set_config).*/gm, ''))
}

describe('a database of the first version, once migrated', () => {
  // The tests share it, for only one of them adds a user.
  let users: UserService
  beforeAll(async () => {
    const pool = new pg.Pool({ connectionString: (await testDatabase({ empty: true })).url })
    await restore(pool, 'version-1.sql')
    await migrate(pool)
    users = new UserService(new PostgresUserStore(pool))
    return () => pool.end()
  })

  test('lists its users as they were, and a new one after them', async () => {
    const grace = await users.create({ name: 'Grace Hopper', email: 'grace@example.com' })

    expect(await users.list({ limit: 10 })).toEqual({ items: [...USERS, grace], next: null })
  })

  test('still accepts the tokens that it issued', async () => {
    for (const token of ADAS_TOKENS) expect(await users.authenticate(token)).toEqual(USERS[0])
  })

  test('still refuses an email that it holds in another letter case', async () => {
    await expect(users.create({ name: 'José', email: 'josé@exämple.de' })).rejects.toThrow(UserExistsError)
  })
})

test('makes three tables, whose names leave room for those of the upload service', async () => {
  const { pool } = await testPool({ empty: true })

  await migrate(pool)

  const { rows } = await pool.query("SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1")
  expect(rows.map(({ tablename }) => tablename)).toEqual(['user_tokens', 'users', 'users_migrations'])
})

test('refuses a database in SQL_ASCII, which would count bytes for characters', async () => {
  const { pool, url } = await testPool()
  const name = `ascii_${randomBytes(8).toString('hex')}`
  await pool.query(
    `CREATE DATABASE ${name} TEMPLATE template0 ENCODING 'SQL_ASCII' LOCALE 'C' LOCALE_PROVIDER libc`,
  )
  const ascii = new pg.Pool({ connectionString: Object.assign(new URL(url), { pathname: name }).href })
  onTestFinished(async () => {
    await ascii.end()
    await pool.query(`DROP DATABASE ${name}`)
  })

  await expect(migrate(ascii)).rejects.toThrow('the database must have the encoding UTF8, not SQL_ASCII')
})
