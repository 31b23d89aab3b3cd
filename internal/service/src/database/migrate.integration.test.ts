import { mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { failEachCall } from '@testlevels/harness/fail-each-call'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test, vi } from 'vitest'
import { useFakeTimeouts } from '../../test/database/fake-timeouts.ts'
import { fileDatabase, LONG_TIMEOUTS } from '../../test/database/file-database.ts'
import { createPool, migrate } from './index.ts'

const FIRST = { '001.do.create.sql': 'create table runs (\n  name text\n);\n' }
const SECOND = { '002.do.insert.sql': "insert into runs values ('second')" }

const { url, pool } = await fileDatabase()

async function migrationsOf(files: Record<string, string>, table = 'versions') {
  // A name that means something else to a glob.
  const folder = join(await scratchFolder(), 'app [old] {a,b} +(1)')
  await mkdir(folder)
  for (const [name, sql] of Object.entries(files)) await writeFile(join(folder, name), sql)
  return { folder, table }
}

async function migrateWith(files: Record<string, string>, table?: string) {
  return migrate(pool, await migrationsOf(files, table))
}

test('runs only the migrations that have not run yet, in the order of their numbers', async () => {
  await migrateWith(FIRST)
  const all = await migrationsOf({ ...FIRST, '9.do.sql': 'select 9', '10.do.sql': 'select 10' })

  expect(await migrate(pool, all)).toEqual(['9.do.sql', '10.do.sql'])
  expect(await migrate(pool, all)).toEqual([])
})

test('runs each migration once when replicas start together, whatever the isolation level', async () => {
  const migrations = await migrationsOf({ ...FIRST, ...SECOND })
  const replicas = [1, 2, 3].map(() => createPool(url))
  onTestFinished(() => Promise.all(replicas.map((replica) => replica.end())))
  await Promise.all(
    replicas.map((replica) => replica.query('set default_transaction_isolation = serializable')),
  )

  const applied = await Promise.all(replicas.map((replica) => migrate(replica, migrations)))

  expect(applied.flat().sort()).toEqual(['001.do.create.sql', '002.do.insert.sql'])
  expect((await pool.query('table runs')).rows).toEqual([{ name: 'second' }])
})

test('undoes all of a migration that fails, keeps those before it, and names it', async () => {
  const broken = await migrationsOf({
    ...FIRST,
    '002.do.insert.sql': "insert into runs values ('half'); select 1/0",
  })

  await expect(migrate(pool, broken)).rejects.toThrow(/002\.do\.insert\.sql failed.*division by zero/)

  expect(await migrateWith({ ...FIRST, ...SECOND })).toEqual(['002.do.insert.sql'])
  expect((await pool.query('table runs')).rows).toEqual([{ name: 'second' }])
})

test('whichever statement fails, holds no connection or lock, and the next run applies the rest once', async () => {
  const migrations = await migrationsOf({ ...FIRST, ...SECOND })
  const locks =
    "select from pg_locks, pg_database d where locktype = 'advisory' and database = d.oid and datname = current_database()"

  await failEachCall(
    async ({ wrap, run, failed }) => {
      await pool.query('drop table if exists runs, versions')
      const connect = async () => {
        const client = await pool.connect()
        return {
          query: (...args) => wrap('client', client).query(...args),
          release: (close) => client.release(close),
        }
      }

      const { error } = await run(() => migrate({ connect }, migrations))

      expect(error?.message ?? '').toMatch(failed.length > 0 ? 'client.query failed' : /^$/)
      expect(pool.idleCount).toBe(pool.totalCount)
      expect((await pool.query(locks)).rows).toEqual([])
      await migrate(pool, migrations)
      expect((await pool.query('table runs')).rows).toEqual([{ name: 'second' }])
    },
    { maxFailures: 1 },
  )
})

test('has the server give up on a migration after an hour', async () => {
  await migrateWith({
    '1.do.sql': "create table seen as select current_setting('statement_timeout')",
  })

  expect((await pool.query('table seen')).rows).toEqual([{ current_setting: '1h' }])
})

test.each([
  ["another replica's migration", "hashtext('public'), hashtext('versions')"],
  ['a migration of its own', '1'],
])('waits an hour for %s, and no longer', async (_, lock) => {
  // Not the file's pool, whose timers must stay real.
  const pool = createPool(url, LONG_TIMEOUTS)
  onTestFinished(() => pool.end())
  const other = await pool.connect()
  onTestFinished(() => other.release(true))
  await other.query(`select pg_advisory_lock(${lock})`)
  const waiting = 'select from pg_locks where pg_backend_pid() = any (pg_blocking_pids(pid))'
  const failed = vi.fn()
  useFakeTimeouts()

  const migrating = migrate(
    pool,
    await migrationsOf({ '1.do.sql': 'select pg_advisory_xact_lock(1)' }),
  ).catch(failed)
  while ((await other.query(waiting)).rowCount === 0) expect(failed).not.toHaveBeenCalled()

  await vi.advanceTimersByTimeAsync(3_599_999)
  expect(failed).not.toHaveBeenCalled()
  await vi.advanceTimersByTimeAsync(1)
  await Promise.all([migrating, other.query('select pg_advisory_unlock_all()')])
  expect(failed).toHaveBeenCalledWith(
    expect.objectContaining({ message: expect.stringContaining('Query read timeout') }),
  )
})

test('keeps the tables and the versions in the first schema of the search path', async () => {
  await migrateWith(FIRST)
  await pool.query('create schema mine')
  const mine = createPool(
    Object.assign(new URL(url), { search: 'options=-csearch_path%3Dmine,public' }).href,
    LONG_TIMEOUTS,
  )
  onTestFinished(() => mine.end())

  await migrate(mine, await migrationsOf({ ...FIRST, ...SECOND }))

  expect((await pool.query('table mine.runs')).rows).toEqual([{ name: 'second' }])
  expect((await pool.query('select max(version) from public.versions')).rows).toEqual([{ max: '1' }])
})

test('passes over files that are hidden or are not SQL', async () => {
  const otherFiles = { 'README.md': '', '._001.do.create.sql': '', '001.do.create.sql.bak': '' }

  expect(await migrateWith({ ...FIRST, ...otherFiles })).toEqual(['001.do.create.sql'])
})

test('keeps apart the versions of two programs in one database', async () => {
  await migrateWith({ ...FIRST, ...SECOND }, 'users_versions')

  expect(await migrateWith({ '1.do.sql': 'select 1' }, 'upload_versions')).toEqual(['1.do.sql'])
})

test('refuses a database that is newer than the program', async () => {
  await migrateWith({ ...FIRST, ...SECOND })

  await expect(migrateWith(FIRST)).rejects.toThrow(/newer than this program.*version 2.*knows 1/)
})

test('refuses a migration that was edited after it ran', async () => {
  await migrateWith({ '010.do.sql': 'select 10' })

  await expect(migrateWith({ '010.do.sql': 'select 1' })).rejects.toThrow('migration 10 has changed')
})

test('reads files as Windows saves them', async () => {
  await migrateWith(FIRST)
  const fromWindows = await migrationsOf({
    '001.do.create.sql': FIRST['001.do.create.sql'].replaceAll('\n', '\r\n'),
    '002.do.sql': '\uFEFFselect 1',
  })

  expect(await migrate(pool, fromWindows)).toEqual(['002.do.sql'])
})

test.each([
  ['a misnamed file', { ...FIRST, '002-insert.sql': '' }, 'versions', '002-insert.sql must be named like'],
  [
    'two files with one number',
    { ...FIRST, '1.do.again.sql': '' },
    'versions',
    'Two migrations found with version 1',
  ],
  ['a file with the number 0', { '000.do.sql': '' }, 'versions', '000.do.sql must be named like'],
  ['a file with a letter before its number', { 'v1.do.sql': '' }, 'versions', 'v1.do.sql must be named like'],
  ['a table name that Postgres would cut short', FIRST, 'a'.repeat(64), 'cannot name a table'],
  ['an empty folder', {}, 'versions', 'there are no migrations in'],
  ['a table name that would need quotes', FIRST, 'my "versions"', 'cannot name a table'],
])('refuses %s', async (_, files, table, message) => {
  await expect(migrateWith(files, table)).rejects.toThrow(message)
})
