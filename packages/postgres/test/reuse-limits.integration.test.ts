import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { testDatabase } from '../src/index.ts'
import type { MigratedServer } from '../src/pool/migrated-server.ts'
import { Cleaner } from '../src/restore/cleaner.ts'
import { createRole, oidOf, startMigrated } from './own-role.ts'
import { openConnection, query } from './query.ts'

const tableOf = (name: string, bytes: number) => `create table ${name} (n int) with (fillfactor = 10);
  do $$ begin while pg_table_size('${name}') < ${bytes} loop insert into ${name} values (1); end loop; end $$;`
const SCHEMA = `create table numbers (n int); create table others (n int); ${tableOf('megabyte', 1_048_576)} ${tableOf('larger', 1_048_577)}`

let migrated: MigratedServer
beforeAll(async () => {
  const role = await createRole('superuser')
  migrated = await startMigrated(role, { migrate: (url) => query(url, SCHEMA) })
  return () => migrated.stop().then(role.drop)
})

/** Runs one test, and returns the next test's database. */
async function after(sql: string) {
  const first = await migrated.lease()
  const oid = await oidOf(first.url)
  await query(first.url, sql)
  await first.release()
  await migrated.settled()
  const { url, release } = await migrated.lease()
  onTestFinished(() => release().then(() => migrated.settled()))
  return { url, reused: (await oidOf(url)) === oid }
}

const insert = (rows: number, table = 'numbers') => `insert into ${table} select generate_series(1, ${rows})`

test.each([
  ['writes 20,000 rows', insert(20_000)],
  ['changes a table with 1 MB of seed rows', 'delete from megabyte'],
])('reuses the database after a test that %s', async (_, sql) => {
  expect(await after(sql)).toMatchObject({ reused: true })
})

test.each([
  ['writes 20,001 rows to two tables', `${insert(10_000)}; ${insert(10_001, 'others')}`],
  ['writes 20,001 rows with statistics off', `set track_counts = off; ${insert(20_001)}`],
  ['rolls 20,001 rows back', `begin; ${insert(20_001)}; rollback`],
  ['rolls 1,000 wide rows back in a table with more than 1 MB', `begin; ${insert(1000, 'larger')}; rollback`],
  ['changes a table with more than 1 MB of seed rows', 'delete from larger'],
])('replaces the database after a test that %s', async (_, sql) => {
  expect(await after(sql)).toMatchObject({ reused: false })
})

test('a database that is used again has one connection of ours, named testlevels', async () => {
  const { url } = await after('select')

  const rows = await query(
    url,
    "select application_name from pg_stat_activity where datname = current_database() and application_name <> ''",
  )

  expect(rows).toEqual([{ application_name: 'testlevels' }])
})

test.each([
  ['an open transaction', 'begin; select'],
  ['an advisory lock', 'select pg_advisory_lock(1)'],
])('a reset waits 0.5 s for %s', async (_, sql) => {
  const { url } = await testDatabase()
  const cleaner = await Cleaner.open(url, { superuser: false }, { relations: [], sequences: [] })
  onTestFinished(() => cleaner.end())

  await (await openConnection(url)).query(sql)

  await expect(cleaner.restoreInUse()).rejects.toThrow('timed out after 500ms')
})

test('a database with an event trigger that always fires is never used again', async () => {
  const { url } = await testDatabase()
  await query(
    url,
    `create function nothing() returns event_trigger language plpgsql as 'begin end';
     create event trigger logged on ddl_command_end execute function nothing();
     alter event trigger logged enable always`,
  )

  const reading = Cleaner.readBaseline(url, { superuser: true, serverVersion: 15 })

  await expect(reading).rejects.toThrow('would not see every change')
})
