import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from './folder-with.ts'
import { ownRole, startRun } from './own-role.ts'
import { query } from './query.ts'

/** Migrates with these files, and returns the rows of the table `result`. */
async function resultOf(files: Record<string, string | Uint8Array>) {
  const postgres = await startRun(await ownRole(), { migrations: await folderWith(files) })
  return query((await postgres.createDatabase()).url, 'table result')
}

test('runs statements that no transaction may hold', async () => {
  const rows = await resultOf({
    '1.sql':
      "create type mood as enum ('sad'); create table result (mood mood); create index concurrently on result (mood)",
    '2.sql': "alter type mood add value 'glad'; insert into result values ('glad')",
  })

  expect(rows).toEqual([{ mood: 'glad' }])
})

test('runs any other file as one transaction', async () => {
  const rows = await resultOf({
    '1.sql': 'create temp table draft on commit drop as select 1 as n; create table result as table draft',
  })

  expect(rows).toEqual([{ n: 1 }])
})

test('reads files as Windows saves them', async () => {
  const rows = await resultOf({
    '1.sql': "\uFEFFcreate table result as\r\nselect 'two\r\nlines' as text;\r\n",
    '2.SQL': Buffer.from("\uFEFFinsert into result values ('é')", 'utf16le'),
  })

  expect(rows).toEqual([{ text: 'two\nlines' }, { text: 'é' }])
})

test.each([
  ['a mistake', { '1.sql': 'select 1;\n\nselect\n  nope' }, /1\.sql:4 failed: column "nope" does not exist/],
  ['a mistake that more lines follow', { '1.sql': 'select\n  nope;\nselect 1;\n' }, /1\.sql:2 failed/],
  [
    'a broken constraint, with the detail',
    { '1.sql': 'create table t (n int unique);\ninsert into t values (1), (1)' },
    /1\.sql:2 failed: duplicate key .*\nKey \(n\)=\(1\) already exists\.\nMend/,
  ],
  [
    'a missing extension',
    { '1.sql': 'create extension no_such' },
    /1\.sql:1 failed: .*no_such[^]*TEST_POSTGRES_IMAGE/,
  ],
])('names the cause of %s', async (_, files, message) => {
  await expect(resultOf(files)).rejects.toThrow(message)
})

test('leaves no half-made template when a migration fails', async () => {
  const role = await ownRole()
  const migrations = await folderWith({ '1.sql': 'create table half ()', '2.sql': 'select 1/0' })

  await expect(startRun(role, { migrations })).rejects.toThrow('division by zero')

  expect(await role.databases()).toEqual([])
})

/** A command that counts its runs, and the file that it depends on. */
async function countingCommand() {
  const folder = await folderWith({ runs: '', 'schema/tables.js': 'one' })
  const options = { migrate: `printf x >> '${folder}/runs'`, inputs: [join(folder, 'schema')] }
  return {
    options,
    input: join(folder, 'schema/tables.js'),
    runs: () => readFileSync(join(folder, 'runs')).length,
  }
}

test('migrates once for runs that start together, and not again for a later one', async () => {
  const [role, { options, runs }] = [await ownRole(), await countingCommand()]

  for (const run of await Promise.all([startRun(role, options), startRun(role, options)])) await run.stop()
  await startRun(role, options)

  expect(runs()).toBe(1)
})

test('migrates again when an input has changed', async () => {
  const [role, { options, input, runs }] = [await ownRole(), await countingCommand()]
  await (await startRun(role, options)).stop()
  writeFileSync(input, 'two')

  await startRun(role, options)

  expect(runs()).toBe(2)
})

test('migrates in every run when it does not know the inputs', async () => {
  const [role, { options, runs }] = [await ownRole(), await countingCommand()]

  await startRun(role, { migrate: options.migrate })
  await startRun(role, { migrate: options.migrate })

  expect(runs()).toBe(2)
})

test('drops the template of earlier migrations', async () => {
  const [role, { options, input }] = [await ownRole(), await countingCommand()]
  await (await startRun(role, options)).stop()
  writeFileSync(input, 'two')

  await startRun(role, options)

  expect(await role.databases()).toHaveLength(1)
})

test('keeps the template of earlier migrations while a run needs it', async () => {
  const [role, { options, input }] = [await ownRole(), await countingCommand()]
  const earlier = await startRun(role, options)
  writeFileSync(input, 'two')

  await startRun(role, options)

  await expect(earlier.createDatabase()).resolves.toHaveProperty('url')
})
