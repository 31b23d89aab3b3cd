import { readdirSync } from 'node:fs'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { MigratedServer } from '../src/pool/migrated-server.ts'
import { filesWrittenSince, currentWalPosition } from '../src/restore/written-files.ts'
import { startEmbedded } from '../src/server/embedded.ts'
import { openConnection, query } from './query.ts'

afterEach(() => void vi.unstubAllEnvs().restoreAllMocks())

async function ownTmpdir() {
  const tmpdir = await scratchFolder()
  vi.stubEnv('TMPDIR', tmpdir)
  return () => readdirSync(tmpdir)
}

async function startServer() {
  const running = await startEmbedded(undefined)
  onTestFinished(running.stop)
  return running
}

test('is Postgres 18 with fsync off, 300 connections and the usual extensions', async () => {
  const { address, description } = await startServer()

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
})

test('a later run starts on the cached cluster, with the migrations and without a test’s roles', async () => {
  const cache = await scratchFolder()
  const run = vi.fn((url) => query(url, "create table notes as select 'seed' as body"))
  async function runOnce(sql: string) {
    const find = async (key?: string) => (await startEmbedded(key, cache)).address
    const migrated = await MigratedServer.start({ project: 'shop', version: '0123456789abcdef', run }, find)
    return query((await migrated.lease()).url, sql).finally(() => migrated.stop())
  }
  await runOnce('create role reader')

  const rows = await runOnce("select body, to_regrole('reader') is null as fresh from notes")

  expect(rows).toEqual([{ body: 'seed', fresh: true }])
  expect(run).toHaveBeenCalledOnce()
})

test('a migration that fails stops the server, and caches nothing', async () => {
  const [cache, folders] = [await scratchFolder(), await ownTmpdir()]
  const migrations = {
    project: 'shop',
    version: '0123456789abcdef',
    run: () => Promise.reject(new Error('no')),
  }

  const start = MigratedServer.start(migrations, async (key) => (await startEmbedded(key, cache)).address)

  await expect(start).rejects.toThrow('no')
  expect(folders()).toEqual([])
  expect(readdirSync(cache)).toEqual([])
})

test('can be left running for kept databases, and says how to stop it', async () => {
  const { address } = await startServer()
  const log = vi.spyOn(console, 'error').mockReturnValue()
  const [{ pid }] = await query(
    address.url,
    "select split_part(pg_read_file('postmaster.pid'), E'\\n', 1) as pid",
  )

  address.leaveRunning()

  expect(log.mock.calls).toEqual([[`Postgres still runs, for the kept databases. To stop it: kill ${pid}`]])
})

test('says that Windows has none', async () => {
  vi.spyOn(process, 'platform', 'get').mockReturnValue('win32')

  await expect(startEmbedded(undefined)).rejects.toThrow('needs Linux or macOS: use WSL')
})

// Here, because the log is the whole server's, and other tests write to the run's.
test('the log names the table that a test wrote, unless there is more than 256 kB of it', async () => {
  const client = await openConnection((await startServer()).address.url)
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
    return filesWrittenSince(client, mark)
  }

  const files = await filesAfter(254)

  expect(files).toContain(written)
  expect(files).not.toContain(untouched)
  expect(await filesAfter(256)).toBeUndefined()
})
