import assert from 'node:assert/strict'
import { withConnection } from '../src/server/connect.ts'

export type Query = (sql: string) => Promise<{ rows: unknown[] }>

const tableNames = (count: number): string[] => Array.from({ length: count }, (_, number) => `t${number}`)

/** Each table has a sequence, two indexes, a foreign key to the table before it, and five seed rows. */
export function schemaOf(tables: number): string {
  const creates: string[] = tableNames(tables).map(
    (name, number) => `create table ${name} (id serial primary key, name text not null unique,
      parent int references t${Math.max(number - 1, 0)}, created timestamptz default now());`,
  )
  return [...creates, seedsOf(tables)].join('\n')
}

export function seedsOf(tables: number): string {
  return tableNames(tables)
    .map((name) => `insert into ${name} (name, parent) select 'seed ' || n, 1 from generate_series(1, 5) n;`)
    .join('\n')
}

export const truncateOf = (tables: number): string =>
  `truncate ${tableNames(tables).join()} restart identity;`

/** The test that every side runs. It writes three rows, and fails if an earlier test shows. */
export async function smallTest(query: Query): Promise<void> {
  assert.deepEqual((await query("insert into t1 (name, parent) values ('new', 1) returning id")).rows, [
    { id: 6 },
  ])
  await query("insert into t2 (name, parent) values ('new', 6)")
  assert.equal((await query("update t1 set name = 'old' where name = 'seed 1' returning id")).rows.length, 1)
}

export const smallTestAt = (url: string): Promise<void> =>
  withConnection(url, (client) => smallTest((sql) => client.query(sql)))
