import { expect, test } from 'vitest'
import { emptiedDatabase } from '../../test/emptied-database.ts'
import { query } from '../../test/query.ts'
import { runAndInspect } from './inspect-draft.ts'

const url = await emptiedDatabase()

const inspect = (source: string) => runAndInspect({ source, run: () => query(url, source) }, url)

test.each([
  ['create table tokens as select extract(epoch from now())::int + 60 as expires', 'tokens.expires'],
  [
    `create table log (day date) partition by list (day);
     do $$ begin execute format('create table today partition of log for values in (%L)', current_date); end $$`,
    'pg_class.relpartbound',
  ],
])('finds the clock’s time after %s', async (sql, clockColumn) => {
  expect(await inspect(sql)).toMatchObject({ clockColumn })
})

test('passes over times that are fixed, or only note when a row was written', async () => {
  const findings = await inspect(
    `create table tokens as select '2020-01-01 10:00+05'::timestamptz as expires, now() as created_at;
     create table schema_migrations as select now() as ran`,
  )

  expect(findings).toMatchObject({ clockColumn: undefined, wentAstray: false })
})
