import pg from 'pg'
import type { Baseline, Relation, Sequence } from './baseline.ts'
import { ESTIMATE_COLUMNS, ESTIMATES } from './fingerprints.ts'

export interface RestoreContext {
  client: pg.Client
  baseline: Baseline
  serverVersion: number
  privileged: boolean
}

const TRANSACTION = 'select pg_current_xact_id()::xid as transaction'

/**
 * Puts back the rows of some tables, for a superuser, for whom no trigger or foreign key fires. Resolves with
 * the transaction that wrote them.
 */
export async function restoreTables(context: RestoreContext, tables: Relation[]): Promise<string> {
  const { client, baseline, serverVersion } = context
  await client.query(tables.map(({ name }) => `delete from only ${name}`).join(';'))
  // DELETE leaves gaps, which later rows would fill out of order. VACUUM shrinks the files to nothing. It is
  // much quicker than TRUNCATE, which must also empty every table that refers to these.
  const skipStatistics: string = serverVersion >= 16 ? ', skip_database_stats' : ''
  const names: string[] = tables.map(({ name }) => (serverVersion >= 18 ? `only ${name}` : name))
  await client.query(`vacuum (truncate, index_cleanup${skipStatistics}) ${names.join()}`)
  const sizes: string[] = tables.map(({ oid }) => `pg_relation_size(${oid})`)
  return runChecked(client, [
    `select 0 = all(array[${sizes.join()}]) as ok`,
    ...insertSeeds(tables),
    restoreEstimates(tables),
    `select (${ESTIMATES}) = '${baseline.estimates}' as ok`,
  ])
}

/** Puts back the rows of every table. It is slow, but needs no superuser, and also undoes a TRUNCATE. */
export function restoreAllTables(
  { client, baseline, privileged }: RestoreContext,
  names: string[],
): Promise<string> {
  const tables: Relation[] = baseline.relations.filter(({ seed }) => seed)
  return runChecked(client, [
    'set constraints all immediate',
    ...baseline.toggles.map(({ off }) => off),
    ...(names.length > 0 ? [`truncate ${names.join()}`] : []),
    ...insertSeeds(tables),
    ...baseline.toggles.map(({ on }) => on),
    ...(privileged ? [restoreEstimates(tables)] : []),
  ])
}

/** Makes other connections forget the values that they have taken from a sequence in advance. */
export function dropSequenceCaches({ client, baseline }: RestoreContext): Promise<string> {
  const cached: Sequence[] = baseline.sequences.filter((sequence) => sequence.cached)
  return runChecked(
    client,
    cached.map(({ name }) => `alter sequence ${name} restart`),
  )
}

/** Setting a sequence is quicker than finding out whether it has moved. */
export function setSequences(sequences: Sequence[]): string {
  const arrayOf = (key: 'oid' | 'value' | 'called'): string =>
    `'{${sequences.map((each) => each[key]).join()}}'`
  return `select count(setval(oid, value, called)) from
    unnest(${arrayOf('oid')}::oid[], ${arrayOf('value')}::bigint[], ${arrayOf('called')}::bool[]) as s (oid, value, called)`
}

/** One statement, so that foreign keys are checked only when every table is full, in whatever order. */
function insertSeeds(tables: Relation[]): string[] {
  const inserts: string[] = tables.flatMap(({ name, seed }) =>
    seed?.rows
      ? `insert into ${name} (${seed.columns}) overriding system value select ${seed.columns}
         from unnest(array(select unnest(${pg.escapeLiteral(seed.rows)}::text[])::${name})) returning ctid`
      : [],
  )
  if (inserts.length === 0) return []
  // A short row can slip into a gap on an earlier page. The table is then not as it was.
  const inOrder: string[] = inserts.map(
    (_, n) => `(select array_agg(ctid) = array_agg(ctid order by ctid) from t${n})`,
  )
  return [
    `with ${inserts.map((insert, n) => `t${n} as (${insert})`).join()} select true = all(array[${inOrder.join()}]) as ok`,
  ]
}

/** VACUUM has told the planner that these tables are empty, and it would choose other plans than in a clone. */
function restoreEstimates(tables: Relation[]): string {
  const estimates: string = JSON.stringify(tables.flatMap(({ seed }) => seed?.estimates ?? []))
  const [now, before] = ['c', 'b'].map((alias) => ESTIMATE_COLUMNS.replaceAll(/\w+/g, `${alias}.$&`))
  return `update pg_class c set (${ESTIMATE_COLUMNS}) = (${before})
    from json_populate_recordset(null::pg_class, ${pg.escapeLiteral(estimates)}) as b
    where c.oid = b.oid and (${now}) <> (${before})`
}

/** Runs the statements as one transaction, and resolves with its id. Rejects if one answers `ok = false`. */
async function runChecked(client: pg.Client, statements: string[]): Promise<string> {
  const results: pg.QueryResult[] = [await client.query([...statements, TRANSACTION].join(';'))].flat()
  if (results.some(({ rows }) => rows[0]?.ok === false)) throw new Error('The tables are not as they were')
  return results.at(-1)?.rows[0].transaction
}
