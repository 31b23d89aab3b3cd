import { existsSync, readdirSync } from 'node:fs'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { EmbeddedServer } from '@testlevels/servers/embedded-postgres'
import { afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { MigratedServer } from '../src/pool/migrated-server.ts'
import { Cleaner } from '../src/restore/cleaner.ts'
import { currentWalPosition, writesSince } from '../src/restore/written-files.ts'
import { startEmbedded } from '../src/server/embedded.ts'
import { withDatabase, withLogin } from '../src/server/database-url.ts'
import type { Server } from '../src/server/server.ts'
import { folderWith } from './folder-with.ts'
import { connectAdmin, startMigrated, startRun } from './own-role.ts'
import { answerOf, openConnection, query } from './query.ts'

afterEach(() => void vi.unstubAllEnvs().restoreAllMocks())

let address: Server
let description: string

/** Gives the tests of a `describe` a server in `address`. */
function useServer(settings = {}) {
  beforeAll(async () => {
    const running = await startEmbedded({ settings })
    ;({ address, description } = running)
    return running.stop
  })
}

describe('with no settings', () => {
  useServer()

  test('is Postgres 18 with fsync off, 300 connections and the usual extensions', async () => {
    const rows = await query(
      address.url,
      `create extension citext; create extension pgcrypto; create extension pg_trgm;
     select name, setting from pg_settings
     where name in ('autovacuum', 'fsync', 'max_connections', 'max_prepared_transactions') order by name`,
    )

    expect(rows.map(({ name, setting }) => `${name}=${setting}`)).toEqual([
      'autovacuum=off',
      'fsync=off',
      'max_connections=300',
      'max_prepared_transactions=20',
    ])
    expect(description).toBe('embedded, version 18')
    expect(
      await query(address.url, "select 'B' < 'a' as bytes, similarity('Москва', 'Москва')::int"),
    ).toEqual([{ bytes: true, similarity: 1 }])
    await expect(
      query(withLogin(address.url, { user: 'postgres', password: 'guess' }), 'select'),
    ).rejects.toThrow('password')
  })

  test('can be left running for kept databases, and says how to stop it', async () => {
    const log = vi.spyOn(console, 'error').mockReturnValue()
    const [{ pid }] = await query(
      address.url,
      "select split_part(pg_read_file('postmaster.pid'), E'\\n', 1) as pid",
    )

    address.leaveRunning()

    expect(address.keptUntil).toBe('the next run on this machine')
    expect(log.mock.calls).toEqual([[`Postgres still runs, for the kept databases. To stop it: kill ${pid}`]])
    expect(await answerOf(address.url)).toBe('answers')
  })

  // Here, because the log is the whole server's, and other tests write to the run's.
  test('the log names the table that a test wrote, unless there is more than 256 kB of it', async () => {
    const client = await openConnection(address.url)
    await client.query('create table written (n int); create table untouched (n int)')
    const [written, untouched] = (
      await client.query(
        "select pg_relation_filenode(name)::int from unnest('{written,untouched}'::regclass[]) name",
      )
    ).rows.map((row) => row.pg_relation_filenode)
    async function filesAfter(kilobytes: number) {
      await client.query('select pg_switch_wal(); select pg_current_xact_id()')
      const mark = await currentWalPosition(client)
      await client.query(
        `insert into written values (1); select pg_logical_emit_message(true, '', repeat('x', ${kilobytes} * 1024))`,
      )
      return (await writesSince(client, mark))?.files
    }

    const files = await filesAfter(254)

    expect(files).toContain(written)
    expect(files).not.toContain(untouched)
    expect(await filesAfter(256)).toBeUndefined()
  })

  test('from the log, a cleaner finds a row that was written and deleted again, unless that was rolled back', async () => {
    const admin = await connectAdmin(address)
    const name = admin.newName()
    await admin.clone('template1', name)
    const url = admin.urlOf(name)
    await query(url, 'create table notes (id int primary key); insert into notes values (1)')
    const cleaner = await Cleaner.open(url, admin.role, await Cleaner.readBaseline(url, admin.role))
    onTestFinished(() => cleaner.end())
    const client = await openConnection(url)
    // So that the restore itself deletes.
    await client.query('update notes set id = 3; select pg_switch_wal()')
    await cleaner.restoreInUse()
    const WRITE_AND_DELETE = 'begin; insert into notes values (2); delete from notes where id = 2'

    await client.query(`${WRITE_AND_DELETE}; rollback`)
    expect(await cleaner.restoreInUse()).toBe('nothing')

    await client.query(`${WRITE_AND_DELETE}; commit`)
    expect(await cleaner.restoreInUse()).toBe('deleted rows')
  })
})

// Here, because these would harm the other users of the run's server.
describe('as a server that others use', () => {
  useServer({
    max_locks_per_transaction: 10,
    max_connections: 10,
    max_prepared_transactions: 0,
    max_wal_senders: 0,
    max_worker_processes: 0,
    autovacuum_worker_slots: 1,
    autovacuum: true,
  })

  // Only with autovacuum is the template a copy of the database that the migrations ran in.
  describe('the template', () => {
    const SQL = `create table notes as select 1; create policy none on notes using (false);
      do $$ begin execute format('alter database %I set work_mem = 5000', current_database()); end $$`
    const DATABASES = "select datname, tup_inserted from pg_stat_database where datname ~ '^testlevels'"

    /** A run, and the databases that its start has added. */
    async function setup() {
      const earlier = (await query(address.url, DATABASES)).map(({ datname }) => datname)
      const run = await startRun(address, { migrations: await folderWith({ '1.sql': SQL }) })
      const added = (await query(address.url, DATABASES)).filter(({ datname }) => !earlier.includes(datname))
      return { ...run, added }
    }

    test('is all that a start leaves, takes no connections, and counts no writes, which would bring autovacuum', async () => {
      const { added } = await setup()

      expect(added).toMatchObject([{ tup_inserted: '0' }])
      await expect(query(withDatabase(address.url, added[0].datname), 'select')).rejects.toThrow(
        'not currently accepting',
      )
    })

    test('keeps the settings that the migrations made, and the warnings that they earned', async () => {
      const { createDatabase, printed } = await setup()

      expect(await query((await createDatabase()).url, 'show work_mem')).toEqual([{ work_mem: '5000kB' }])
      expect(printed).toContain('row security policies')
    })
  })

  test('a clean-up fits in a small table of locks', async () => {
    async function migrate(url: string) {
      const client = await openConnection(url)
      for (let n = 0; n < 200; n++) await client.query(`create table t${n} (id serial primary key)`)
    }
    const migrated = await startMigrated(address, { migrate })
    onTestFinished(() => migrated.stop())
    const { url, reset } = await migrated.lease({ resettable: true })
    // They are read and put back in batches, so these are in the first, in one between and in the last.
    const write = () =>
      Promise.all([0, 103, 199].map((n) => query(url, `insert into t${n} default values; table t${n}`)))
    await write()

    expect(await reset()).toBe('rows')
    expect((await write()).flat()).toEqual([{ id: 1 }, { id: 1 }, { id: 1 }])
  })

  test('a template with an unlogged table is built again after a crash, and only then', async () => {
    const migrations = await folderWith({ '1.sql': 'create unlogged table cache as select random()' })
    async function seedRows() {
      const { createDatabase, stop } = await startRun(address, { migrations })
      return query((await createDatabase()).url, 'table cache').finally(stop)
    }
    const first = await seedRows()
    expect(await seedRows()).toEqual(first)

    const client = await openConnection(address.url)
    process.kill(client.processID, 'SIGKILL')
    await expect
      .poll(() =>
        query(address.url, `select from pg_stat_activity where pid = ${client.processID}`).catch(String),
      )
      .toEqual([])

    expect(await seedRows()).toEqual([{ random: expect.not.stringMatching(first[0].random) }])
  })
})

test('a later run starts on the cached cluster, with the migrations and without a test’s roles', async () => {
  const [cache, start] = [await scratchFolder(), vi.spyOn(EmbeddedServer, 'start')]
  const run = vi.fn((url) => query(url, "create role app; create table notes as select 'seed' as body"))
  async function runOnce(sql: string) {
    const find = async (request: object) => (await startEmbedded(request, cache)).address
    const migrated = await MigratedServer.start(
      { project: 'shop', version: '0123456789abcdef', role: 'app', settings: { work_mem: '7MB' }, run },
      find,
    )
    onTestFinished(() => migrated.stop())
    const { url, ownerUrl } = await migrated.lease()
    const rows = await query(ownerUrl, sql)
    expect(await query(url, 'select session_user')).toEqual([{ session_user: 'app' }])
    await migrated.stop()
    await expect(query(url, 'select')).rejects.toThrow('ECONNREFUSED')
    expect(existsSync(start.mock.lastCall[0])).toBe(false)
    return rows
  }
  expect(await runOnce('create role reader; show work_mem')).toEqual([{ work_mem: '7MB' }])

  const rows = await runOnce(
    "select body, to_regrole('reader') is null as fresh, current_setting('work_mem') from notes",
  )

  expect(rows).toEqual([{ body: 'seed', fresh: true, current_setting: '7MB' }])
  expect(run).toHaveBeenCalledOnce()
})

test('a start removes the folder that an earlier run has left, and its own if it fails', async () => {
  const tmpdir = await folderWith({ 'testlevels-run-ended/postgres/PG_VERSION': '18' })
  vi.stubEnv('TMPDIR', tmpdir)

  await expect(startEmbedded({ settings: { work_mem: 'much' } })).rejects.toThrow('work_mem')

  expect(readdirSync(tmpdir)).toEqual([])
})

test('says that Windows has none', async () => {
  vi.spyOn(process, 'platform', 'get').mockReturnValue('win32')

  await expect(startEmbedded()).rejects.toThrow('needs Linux or macOS: use WSL')
})
