import { spawnSync } from 'node:child_process'
import { chmodSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { CLOSED_PORT } from '@testlevels/harness/loopback'
import { startProgram } from '@testlevels/harness/run-program'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import pg from 'pg'
import { expect, onTestFinished, test } from 'vitest'
import { partsOf } from '../src/server/database-url.ts'
import { skipUnless } from './installed.ts'
import { ownRole, startMigrated, startRun, superuser } from './own-role.ts'
import { query } from './query.ts'

const migrate = (url: string) => query(url, "create table notes as select 'seed' as body")

test('a role without CREATEDB is told what it lacks', async () => {
  const role = await ownRole('nocreatedb')

  await expect(startRun(role)).rejects.toThrow(`ALTER ROLE ${role.name} CREATEDB`)
})

test('an empty database has none of the migrations, and is never taken for a migrated one', async () => {
  const postgres = await startRun(await ownRole('superuser'), { migrate })

  for (const empty of [true, false, false, true]) {
    const { url, release } = await postgres.createDatabase({ empty })
    expect(await query(url, "select to_regclass('notes') is null as empty")).toEqual([{ empty }])
    await release()
  }
})

test('`env` leads to the newest database, and a stop puts it back and gives no more', async () => {
  const postgres = await startRun(await ownRole(), { env: 'SHOP_URL' })
  const [first, second] = [await postgres.createDatabase(), await postgres.createDatabase()]
  await second.release()
  expect(process.env.SHOP_URL).toBe(second.url)

  await postgres.stop()

  expect(process.env).not.toHaveProperty('SHOP_URL')
  await expect(first.release()).resolves.toBeUndefined()
  await expect(postgres.createDatabase()).rejects.toThrow('This Postgres has been stopped')
})

test('a database may be released twice, and its URL then leads nowhere', async () => {
  const { url, release } = await (await startRun(await ownRole(), { migrate })).createDatabase()

  await Promise.all([release(), release()])

  await expect(query(url, 'select')).rejects.toThrow('does not exist')
})

test('ends the pools that a migrate function and a test leave open, which need no error listener', async () => {
  const pools: pg.Pool[] = []
  const leaveOpen = (connectionString: string) =>
    pools[pools.push(new pg.Pool({ connectionString })) - 1]!.query('select')
  const postgres = await startRun(await ownRole(), { migrate: leaveOpen })
  await leaveOpen((await postgres.createDatabase()).url)

  await postgres.stop()

  await expect.poll(() => pools.map(({ totalCount }) => totalCount)).toEqual([0, 0])
})

test('a start drops the databases of its role’s run that was killed, and no others', async () => {
  const [role, other, admin] = [await ownRole('superuser'), await ownRole(), await superuser()]
  const [killed, others] = [1, 2].map((n) => `testlevels_${crypto.randomUUID().slice(-12)}0000_${n}`)
  const notOurs = `testlevels_${role.name}`
  for (const name of [killed, notOurs]) await admin.clone('template1', name, `owner ${role.name}`)
  await admin.clone('template1', others, `owner ${other.name}`)

  await (await startRun(role, { migrate })).stop()

  expect(await role.databases()).toEqual([notOurs])
  expect(await other.databases()).toEqual([others])
})

test('rows that row security hides from their owner are put back too', async () => {
  const hidden = (url: string) =>
    query(
      url,
      'create table notes as select 1 as n; alter table notes enable row level security, force row level security',
    )
  const migrated = await startMigrated(await ownRole('createdb'), { migrate: hidden })
  onTestFinished(() => migrated.stop())
  const { url, reset } = await migrated.lease({ resettable: true })
  await query(url, 'truncate notes')

  await reset()

  expect(await query(url, 'alter table notes disable row level security; table notes')).toEqual([{ n: 1 }])
})

test('a run goes on after a test has ended all of its connections, and another leaves its databases alone', async () => {
  const role = await ownRole()
  const postgres = await startRun(role, { migrate })
  await query(
    role.url,
    'select pg_terminate_backend(pid, 60000) from pg_stat_activity where usename = user and pid <> pg_backend_pid()',
  )

  const { url } = await postgres.createDatabase()
  await (await startRun(role, { migrate })).stop()

  expect(await query(url, 'table notes')).toEqual([{ body: 'seed' }])
})

// Debian installs it outside an ordinary user's PATH.
const PGBOUNCER = ['/usr/sbin/pgbouncer', 'pgbouncer'].find(
  (path) => spawnSync(path, ['--version']).status === 0,
)

test('PgBouncer in transaction mode is refused, before anything is made or set', async (context) => {
  skipUnless(PGBOUNCER, 'no PgBouncer to test against. Install pgbouncer.', context)
  const role = await ownRole()
  const { host, port, user, password, database } = partsOf(role.url)
  const folder = await scratchFolder()
  const settings = [
    `[databases]\n* = host=${host} port=${port} user=${user} password=${password}`,
    `[pgbouncer]\nunix_socket_dir = ${folder}\nauth_type = any\npool_mode = transaction`,
    // PgBouncer refuses to run as root.
    process.getuid?.() === 0 ? 'user = nobody' : '',
  ]
  writeFileSync(join(folder, 'pgbouncer.ini'), settings.join('\n'))
  chmodSync(folder, 0o733)
  await startProgram(['pgbouncer.ini'], { command: PGBOUNCER, cwd: folder }).waitFor(/process up/, 'stderr')
  const url = `postgres://app@localhost:6432/${database}?host=${folder}`

  await expect(startRun({ url })).rejects.toThrow(/in transaction mode.*the Postgres behind it/)

  expect(await query(url, 'show statement_timeout')).toEqual([{ statement_timeout: '0' }])
})

test('names a server that cannot be reached, but not its password', async () => {
  const error = await startRun({ url: `postgres://ada:hunter2@127.0.0.1:${CLOSED_PORT}/app` }).catch(
    (error) => error,
  )

  expect(error.message).toMatch(`postgres://ada@127.0.0.1:${CLOSED_PORT}/app: connect ECONNREFUSED`)
  expect(error.cause).toMatchObject({ code: 'ECONNREFUSED' })
  expect(inspect(error, { depth: null })).not.toContain('hunter2')
})
