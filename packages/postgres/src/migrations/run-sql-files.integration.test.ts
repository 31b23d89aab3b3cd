import { expect, test } from 'vitest'
import { emptiedDatabase } from '../../test/emptied-database.ts'
import { folderWith } from '../../test/folder-with.ts'
import { query } from '../../test/query.ts'
import { readMigrations } from './read-migrations.ts'

const url = await emptiedDatabase()

const DUMP = '-- PostgreSQL database dump\n'

/** Runs a folder on an empty database, and returns the table `found`. */
async function run(files: Record<string, string>) {
  await readMigrations({ migrations: '.' }, await folderWith(files)).run(url)
  return query(url, 'table found')
}

const FIND_STEP = "create table found as select current_setting('app.step', true) as step"

test.each([
  ['Flyway', { 'V1__a.sql.conf': 'executeInTransaction=false' }, 'V1__a.sql', ''],
  ['goose', {}, '1_a.sql', '-- +goose NO TRANSACTION\n-- +goose Up'],
  ['dbmate', {}, '1_a.sql', '-- migrate:up transaction:false'],
  ['graphile-migrate', {}, '000001.sql', '--! Hash: sha1:0\n--! no-transaction'],
])('obeys a file of %s that asks for no transaction', async (_, others, name, marker) => {
  const files = { ...others, [name]: `${marker}\nset local app.step = 'one'; ${FIND_STEP}` }

  expect(await run(files)).toEqual([{ step: '' }])
})

test('commits a transaction that a file leaves open', async () => {
  expect(await run({ '1.sql': 'begin; create table found as select 1 as n' })).toEqual([{ n: 1 }])
})

test('keeps a dump’s grants to a role that exists', async () => {
  const sql = `${DUMP}CREATE TABLE t ();\nGRANT SELECT ON TABLE t TO pg_monitor;
    create table found as select has_table_privilege('pg_monitor', 't', 'select') as granted`

  expect(await run({ '1.sql': sql })).toEqual([{ granted: true }])
})

test.each([
  ['a grant to a missing role, outside a dump', 'GRANT USAGE ON SCHEMA public TO nobody_here', 'nobody_here'],
  ['a hosted extension, without `supabase`', 'create extension supabase_vault', 'supabase_vault'],
  ['a mistake below a down part', '-- Up\nselect 1;\n-- Down\n-- Up\nselect nope', '1.sql:5 failed'],
])('reports %s', async (_, sql, message) => {
  await expect(run({ '1.sql': sql })).rejects.toThrow(message)
})

test.each([
  [
    'a mistake',
    { '1.sql': 'select 1;\n\nselect\n  nope;\nselect 2' },
    /1\.sql:4 failed: column "nope" does not exist/,
  ],
  [
    'a plain file that counts on the SET of the one before',
    { '1.sql': "set app.step = 'one'", '2.sql': 'show app.step' },
    /2\.sql:1 failed: unrecognized configuration parameter/,
  ],
  [
    'a row that does not fit',
    { '1.sql': 'create table t (n int);\ncopy t from stdin;\nx\n\\.' },
    /1\.sql:2 failed: invalid input/,
  ],
  [
    'a broken constraint, with the detail',
    { '1.sql': 'create table t (n int unique);\ninsert into t values (1), (1)' },
    /1\.sql:2 failed: duplicate key .*\nKey \(n\)=\(1\) already exists\.\nMend/,
  ],
  ['a missing extension', { '1.sql': 'create extension no_such' }, /1\.sql:1 failed: .*no_such[^]*bin: /],
])('names the cause of %s', async (_, files, message) => {
  await expect(run(files)).rejects.toThrow(message)
})
