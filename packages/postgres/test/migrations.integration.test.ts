import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { startPostgres } from '../src/server.ts'
import { folderWith } from './folder-with.ts'
import { writeFiles } from './linked-project.ts'
import { asRole, createRole, ownRole, startRun } from './own-role.ts'
import { query } from './query.ts'

describe('a folder of SQL', () => {
  const DUMP = `--\n-- PostgreSQL database dump\n--
    SELECT pg_catalog.set_config('search_path', '', false);
    SET later_timeout = 0;
    CREATE SCHEMA public;
    CREATE TABLE public.dumped (id integer, label text);
    ALTER TABLE public.dumped OWNER TO "the author";
    GRANT SELECT ON TABLE public.dumped TO reporting;
    COPY public.dumped (id, label) FROM stdin;\n1\tit's; small\n2\t\\N\n\\.\n`
  const up = (sql: string) => `-- migrate:up\n${sql};\n-- migrate:down\nselect 1/0;\n`

  let url: string
  const printed: string[] = []
  beforeAll(async () => {
    const [role, migrations] = [await createRole('createdb'), mkdtempSync(join(tmpdir(), 'testlevels-'))]
    writeFiles(migrations, {
      '0_dump.sql': up(DUMP),
      '1_index.sql': up(
        "create type mood as enum ('sad'); create table moods (mood mood); create index concurrently on moods (mood)",
      ),
      '2_enum.sql': up("alter type mood add value 'glad'; insert into moods values ('glad')"),
      '3_whole.sql': up(
        'create temp table draft on commit drop as select 1 as n; create table whole as table draft',
      ),
      '5_windows.sql': `\uFEFF${up("create table windows as\r\nselect 'two\r\nlines' as text")}`,
      '6_wide.sql': Buffer.from(`\uFEFF${up("insert into windows values ('é')")}`, 'utf16le'),
      '7_path.sql': up('create schema app; set search_path = app, public'),
      '8_later.sql': up('create table later ()'),
      'schema.sql': 'select 1/0',
    })
    const postgres = await asRole(role, () => startPostgres({ migrations }), printed).finally(() =>
      rmSync(migrations, { recursive: true }),
    )
    ;({ url } = await postgres.createDatabase())
    return () => postgres.stop().then(role.drop)
  })

  test.each([
    [
      'loads a dump with its rows, and without its owners',
      'dumped',
      [
        { id: 1, label: "it's; small" },
        { id: 2, label: null },
      ],
    ],
    ['runs statements that no transaction may hold', 'moods', [{ mood: 'glad' }]],
    ['runs any other file as one transaction', 'whole', [{ n: 1 }]],
    ['reads files as Windows saves them', 'windows', [{ text: 'two\nlines' }, { text: 'é' }]],
    ['keeps a SET for the next file, as the migrator does', 'app.later', []],
  ])('%s', async (_, table, rows) => {
    expect(await query(url, `table ${table}`)).toEqual(rows)
  })

  test('warns of a file that the migrator passes over', () => {
    expect(printed.join()).toMatch(/warning: not run, as dbmate would not run them: .*schema\.sql/)
  })
})

test('leaves no half-made template and no connection when a migration fails', async () => {
  const role = await ownRole()
  const migrations = await folderWith({ '1.sql': 'create table half ()', '2.sql': 'select 1/0' })

  await expect(startRun(role, { migrations })).rejects.toThrow('division by zero')

  expect(await role.databases()).toEqual([])
  await expect
    .poll(() => query(role.url, 'select from pg_stat_activity where usename = user'))
    .toHaveLength(1)
})

/** A function that counts its runs, and the file that it depends on. */
async function countingMigrate(sql = 'create table notes ()') {
  const folder = await folderWith({ 'schema/tables.js': 'one' })
  let runs = 0
  const migrate = (url: string) => query(url, sql).then(() => runs++)
  return {
    options: { migrate, inputs: [join(folder, 'schema')] },
    input: join(folder, 'schema/tables.js'),
    runs: () => runs,
  }
}

test('migrates once for runs that start together, and not again for a later one', async () => {
  const [role, { options, runs }] = [await ownRole(), await countingMigrate()]

  for (const run of await Promise.all([startRun(role, options), startRun(role, options)])) await run.stop()
  await startRun(role, options)

  expect(runs()).toBe(1)
})

test('keeps a template for each role and each project on a server', async () => {
  const [one, other, shop, blog] = [
    await ownRole(),
    await ownRole(),
    await countingMigrate(),
    await countingMigrate(),
  ]
  await (await startRun(one, shop.options)).stop()
  await startRun(one, blog.options)

  await startRun(other, shop.options)

  expect(await one.databases()).toHaveLength(2)
  expect(await other.databases()).toHaveLength(1)
})

test('reports a `migrate` that adds nothing to the set-up, and keeps only the set-up’s template', async () => {
  const [role, { options }] = [await ownRole(), await countingMigrate('select')]
  const setup = await folderWith({ 'setup.sql': 'create table stage ()' })
  const { printed, stop } = await startRun(role, { ...options, setup })

  await stop()

  expect(printed).toContain('"migrate" has left the database empty')
  expect(await role.databases()).toHaveLength(1)
})

test('migrates again when an input has changed, and drops the earlier template', async () => {
  const [role, { options, input, runs }] = [await ownRole(), await countingMigrate()]
  await (await startRun(role, options)).stop()
  writeFileSync(input, 'two')

  await startRun(role, options)

  expect(runs()).toBe(2)
  expect(await role.databases()).toHaveLength(1)
})

test('migrates in every run when it does not know the inputs', async () => {
  const [role, { options, runs }] = [await ownRole(), await countingMigrate()]

  await startRun(role, { migrate: options.migrate })
  await startRun(role, { migrate: options.migrate })

  expect(runs()).toBe(2)
})

test('keeps the templates of an earlier set-up and its migrations while a run needs them', async () => {
  const [role, { options }] = [await ownRole(), await countingMigrate()]
  const setup = join(await folderWith({ 'setup.sql': 'create table stage as select 1 as n' }), 'setup.sql')
  const earlier = await startRun(role, { ...options, setup })

  writeFileSync(setup, 'create table stage as select 2 as n')
  const later = await startRun(role, { ...options, setup })

  const stageOf = async (run, empty) => query((await run.createDatabase({ empty })).url, 'table stage')
  expect([await stageOf(earlier, true), await stageOf(earlier, false)]).toEqual([[{ n: 1 }], [{ n: 1 }]])
  expect(await stageOf(later, false)).toEqual([{ n: 2 }])
})

test('keeps no template that is built on a set-up with the clock’s time', async () => {
  const role = await ownRole()
  const folder = await folderWith({
    'setup.sql': "create table tokens as select now() + interval '1 hour' as expires",
    'sql/1.sql': 'create table notes ()',
  })

  const run = await startRun(role, { setup: join(folder, 'setup.sql'), migrations: join(folder, 'sql') })
  await run.stop()

  expect(await role.databases()).toEqual([])
  expect(run.printed).toContain("the clock's time in tokens.expires")
})

test('keeps no template that holds the clock’s time, and says where', async () => {
  const role = await ownRole()
  const sql = "create table tokens as select now() + interval '1 hour' as expires"
  const { printed, stop } = await startRun(role, { migrations: await folderWith({ '1.sql': sql }) })

  await stop()

  expect(await role.databases()).toEqual([])
  expect(printed).toContain("the clock's time in tokens.expires")
})
