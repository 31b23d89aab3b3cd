// The options that make a server like a project's own. A start is slow, so each one has many options.
import { randomBytes } from 'node:crypto'
import { globSync } from 'node:fs'
import { basename, join } from 'node:path'
import { afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { type Database, type Postgres, startPostgres } from '../src/server.ts'
import { withLogin } from '../src/server/database-url.ts'
import { folderWith } from './folder-with.ts'
import { skipUnless } from './installed.ts'
import { asRole, createRole, ownRole, startRun, superuser } from './own-role.ts'
import { query } from './query.ts'

const TENANTS = join(import.meta.dirname, 'fixtures/tenants')
const [ADA, BOB] = ['a', 'b'].map((letter) => `00000000-0000-0000-0000-00000000000${letter}`)

afterEach(() => void vi.unstubAllEnvs())

/** Starts a server of the run's own, even where the other tests have a given one or a container. */
function startOwn(options: object) {
  vi.stubEnv('TEST_SERVICES', undefined).stubEnv('TEST_POSTGRES_IMAGE', undefined)
  return asRole({ url: '' }, () => startPostgres(options))
}

describe('a Supabase project', () => {
  const options = {
    supabase: true,
    setup: join(TENANTS, 'setup.sql'),
    migrations: join(TENANTS, 'supabase/migrations'),
    role: 'authenticated',
    locale: 'en-US',
    env: { TENANT_USER: 'user', TENANT_OWNER: 'ownerUrl' },
  }
  let postgres: Postgres
  let database: Database
  let variables: NodeJS.ProcessEnv
  beforeAll(async () => {
    const role = await createRole('superuser')
    postgres = await asRole(role, () => startPostgres(options))
    database = await postgres.createDatabase()
    variables = { ...process.env }
    await query(
      database.ownerUrl,
      `insert into auth.users (id) values ('${ADA}'), ('${BOB}'); insert into notes select id from auth.users`,
    )
    return () => postgres.stop().then(role.drop)
  })

  test.each([
    [`set request.jwt.claims = '{"sub": "${ADA}"}'`, [{ owner: ADA }]],
    [`set request.jwt.claim.sub = '${BOB}'`, [{ owner: BOB }]],
    ['reset role', []],
  ])('shows only the rows that the policy allows after %s', async (sql, rows) => {
    expect(await query(database.url, `${sql}; select owner from notes`)).toEqual(rows)
  })

  test('sorts by the locale, and knows letters beyond ASCII', async () => {
    const rows = await query(database.url, "select 'a' < 'B' as sorts, similarity('Москва', 'москва')::int")

    expect(rows).toEqual([{ sorts: true, similarity: 1 }])
  })

  test('has the variables of `env`', () => {
    expect(variables.TENANT_USER).toBe(new URL(database.url).username)
    expect(variables.TENANT_OWNER).toBe(database.ownerUrl)
  })

  test('an empty database has the set-up, and not the migrations', async () => {
    const { ownerUrl } = await postgres.createDatabase({ empty: true })

    const rows = await query(
      ownerUrl,
      "select to_regproc('similarity')::text as setup, to_regclass('notes') as notes",
    )

    expect(rows).toEqual([{ setup: 'similarity', notes: null }])
  })
})

// Debian's postgresql-<version>-semver: an extension that the embedded server lacks.
const [SEMVER] = globSync('/usr/share/postgresql/*/extension/semver.control')

test('`bin` runs an installed Postgres, with its version, its extensions and the settings', async (context) => {
  skipUnless(SEMVER, 'no Postgres with an extension. Install postgresql-<version>-semver.', context)
  const version = basename(join(SEMVER, '../..'))
  vi.stubEnv('TEST_POSTGRES_BIN', `/usr/lib/postgresql/${version}/bin`)
  const migrate = (url: string) =>
    query(url, 'create extension semver; create extension pg_trgm; create table releases (v semver)')
  const postgres = await startOwn({ migrate, role: 'app', settings: { wal_level: 'logical' } })
  onTestFinished(postgres.stop)

  const rows = await query(
    (await postgres.createDatabase()).url,
    `insert into releases values ('1.10.0'), ('1.9.0');
     select max(v)::text, session_user, similarity('Москва', 'Москва')::int, current_setting('wal_level') as log,
       (current_setting('server_version_num')::int / 10000)::text as version from releases`,
  )

  expect(rows).toEqual([{ max: '1.10.0', session_user: 'app', similarity: 1, log: 'logical', version }])
})

test('a `bin` with no Postgres in it is refused, and the embedded one is not used', async () => {
  await expect(startOwn({ bin: await folderWith({}) })).rejects.toThrow('has no "postgres"')
})

describe('on a given server', () => {
  const POLICY =
    'create table notes as select 1 as n; alter table notes enable row level security; create policy none on notes using (false)'

  /** A name for the `role` option. The role is dropped when the test ends, after the owner's databases. */
  async function setup(rights: Parameters<typeof ownRole>[0]) {
    const [janitor, role] = [await superuser(), `App ${randomBytes(4).toString('hex')}`]
    onTestFinished(() => janitor.query(`drop role if exists "${role}"`))
    return { owner: await ownRole(rights), role, janitor }
  }

  test('a missing role is made with rights on the rows, but for those that a migration revokes', async () => {
    const { owner, role } = await setup('createdb createrole')
    const sql = `create schema app; create table app.log (id serial); revoke delete on app.log from "${role}"; ${POLICY}`
    const options = { role, migrations: await folderWith({ '1.sql': sql }) }
    const [first, second] = [await startRun(owner, options), await startRun(owner, options)]
    await second.stop()
    const { url } = await first.createDatabase()

    expect(
      await query(url, 'insert into app.log default values; select current_user, (table notes)'),
    ).toEqual([{ current_user: role, n: null }])
    await expect(query(url, 'delete from app.log')).rejects.toThrow('permission denied')
    expect(first.printed).not.toContain('warning')
  })

  test('a role that the migrations make keeps its own rights, settings and password, and no login is left', async () => {
    const { owner, role, janitor } = await setup('superuser')
    const sql = `create role "${role}" login password 'own'; alter role "${role}" set work_mem = '5MB';
      alter role "${role}" set search_path = app, public; ${POLICY}`
    const { createDatabase, stop } = await startRun(owner, {
      role,
      migrations: await folderWith({ '1.sql': sql }),
    })
    const { url } = await createDatabase()

    await expect(query(url, 'table notes')).rejects.toThrow('permission denied')
    expect(
      await query(
        url,
        "select current_setting('work_mem') as memory, current_setting('search_path') as path",
      ),
    ).toEqual([{ memory: '5MB', path: 'app, public' }])
    await expect(query(withLogin(url, { user: role, password: 'own' }), 'select')).resolves.toHaveLength(1)
    await stop()
    expect(await janitor.query(`select to_regrole('${new URL(url).username}') as login`)).toEqual([
      { login: null },
    ])
  })

  test('a role that somebody else has made gets no rights from us', async () => {
    const { owner, role, janitor } = await setup('superuser')
    await janitor.query(`create role "${role}"`)
    const { createDatabase } = await startRun(owner, {
      role,
      migrations: await folderWith({ '1.sql': POLICY }),
    })

    await expect(query((await createDatabase()).url, 'table notes')).rejects.toThrow('permission denied')
  })

  test('a superuser is refused as the role', async () => {
    const owner = await ownRole('superuser')

    await expect(startRun(owner, { role: owner.name })).rejects.toThrow(
      'a superuser, for whom row security never holds',
    )
  })

  test('without a role, each run warns of policies, also one that finds the template', async () => {
    const [owner, migrations] = [await ownRole(), await folderWith({ '1.sql': POLICY })]

    for (const { printed } of [
      await startRun(owner, { migrations }),
      await startRun(owner, { migrations }),
    ]) {
      expect(printed.match(/row security policies/g)).toHaveLength(1)
    }
  })

  test('a setting that the server lacks is refused, by its name', async () => {
    const settings = { lock_timeout: '0s', max_connections: 7 }

    await expect(startRun(await ownRole(), { settings })).rejects.toThrow(
      'asks for max_connections = 7, but the server',
    )
  })
})
