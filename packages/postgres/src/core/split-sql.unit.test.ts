import { expect, test } from 'vitest'
import { fitsInTransaction, splitSql } from './split-sql.ts'

const textsOf = (sql: string) => splitSql(sql).map(({ text }) => text)

test.each([
  ['a string', "select 'a;''b'"],
  ['a string that ends in a backslash', String.raw`select date'a\'`],
  ['a string with escapes', String.raw`select E'a\';b'`],
  ['a quoted name', 'select 1 as "a;b"'],
  ['a dollar quote', "do $body$ begin perform $$;'$$; end $body$"],
  ['a name with dollars in it', 'select a$b$, $1'],
  ['a line comment', "select -- it's;\n 1"],
  ['nested comments', 'select /* a /* ; */ ; */ 1'],
  ['the actions of a rule', 'create rule r as on delete to t do (select 1; select 2)'],
  ['an atomic body', 'create function f() returns int begin atomic select case when true then 1 end; end'],
  ['a transaction’s start', 'begin'],
])('finds the end of a statement with %s', (_, statement) => {
  expect(textsOf(`${statement};\nselect 'next';`)).toEqual([statement, "select 'next'"])
})

test('ends a statement at Drizzle’s breakpoint, even without a semicolon', () => {
  expect(textsOf('select 1\n--> statement-breakpoint\nselect 2')).toEqual(['select 1', 'select 2'])
})

test('finds no statement in comments, or in what pg_dump writes for psql', () => {
  expect(textsOf('-- a\n\\restrict key\n/* b */;;\n\\unrestrict key')).toEqual([])
})

test.each(["select 'a; select 2", '/* a'])(
  'leaves what is never closed for Postgres to report: %s',
  (sql) => {
    expect(textsOf(sql)).toEqual([sql])
  },
)

test.each([
  ['CREATE UNIQUE INDEX\nCONCURRENTLY a on t (n)', false],
  ["alter type mood add value 'glad'", false],
  ['begin', false],
  ['do $$ begin commit; end $$', false],
  ["insert into t values ('create index concurrently')", true],
])('whether %j fits in a transaction is %s', (text, fits) => {
  expect(fitsInTransaction({ text, offset: 0 })).toBe(fits)
})
