import type pg from 'pg'
import type { Baseline, Relation, Seed, Sequence, TriggerToggle } from './baseline.ts'
import {
  DEFINITIONS,
  ESTIMATE_COLUMNS,
  ESTIMATES,
  FIRST_USER_OID,
  ownRowsOf,
  PROPERTIES,
} from './fingerprints.ts'
import { batchesOf, MAX_LOCKS, RELATIONS_PER_TRANSACTION } from './locks.ts'

/** A larger table is not kept in memory. Cloning is quicker than inserting its rows again. */
const MAX_SEED_BYTES = 2 ** 20

/** The states of a trigger or a rule in which it fires for this connection. */
const FIRES = `('A', case current_setting('session_replication_role') when 'replica' then 'R' else 'O' end)`

const TOGGLES = `
  select relation, format(statement, 'disable') as off,
    format(statement, case state when 'A' then 'enable always' when 'R' then 'enable replica' else 'enable' end) as on
  from (
    select tgrelid, 'trigger', tgname, tgenabled from pg_trigger where not (tgisinternal and tgconstraint <> 0)
    union all select ev_class, 'rule', rulename, ev_enabled from pg_rewrite
  ) as found (relation, kind, name, state)
  join pg_class c on c.oid = relation,
  concat(replace(format('alter table only %s.%I', relnamespace::regnamespace, relname), '%', '%%'), ' %s ', kind,
    ' ', replace(quote_ident(name), '%', '%%')) as statement
  where relkind in ('r', 'p') and state::text in ${FIRES}`

/** A catalogue is never put back, so only a table is measured: that opens each of its files. */
const RELATIONS = `
  select c.oid, format('%s.%I', relnamespace::regnamespace, relname) as name, details.*
  from pg_class c left join lateral (
    select true as "isTable", pg_table_size(c.oid) <= ${MAX_SEED_BYTES} as "isSmall", pg_total_relation_size(c.oid) as bytes,
      (select string_agg(quote_ident(attname), ', ' order by attnum) from pg_attribute
        where attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = '') as columns,
      (select json_agg(estimate) from (select oid, ${ESTIMATE_COLUMNS} from pg_class where oid = any(
        array[c.oid, c.reltoastrelid] || array(select indexrelid from pg_index where indrelid in (c.oid, c.reltoastrelid))
      )) as estimate) as estimates
    where c.oid >= ${FIRST_USER_OID} and relkind <> 'm' offset 0
  ) as details on true
  where relkind in ('r', 'm') and relispopulated and not relisshared and relpersistence <> 't'
    -- A role that is no superuser cannot read a few of the catalogues.
    and (c.oid >= ${FIRST_USER_OID} or has_table_privilege(c.oid, 'select'))
  order by c.oid`

const SEQUENCES = `
  select seqrelid as oid, format('%s.%I', relnamespace::regnamespace, relname) as name, seqcache > 1 as cached
  from pg_sequence join pg_class c on oid = seqrelid where relpersistence <> 't'`

const UNPROVABLE = `
  select
    -- These fire for the cleaner too, and could write anywhere.
    exists (select from pg_event_trigger where evtenabled::text in ${FIRES} or (evtevent = 'login' and evtenabled <> 'D'))
    -- A change to these shows only in catalogues that take a superuser to read.
    or (current_setting('is_superuser') = 'off'
      and (exists (select from pg_largeobject_metadata) or exists (select from pg_foreign_server))) as found`

interface RelationRow extends Pick<Relation, 'oid' | 'name'>, Pick<Seed, 'estimates'> {
  bytes: string
  /** Null, as are the other details, for a catalogue or a materialized view. */
  isTable: true | null
  isSmall: boolean | null
  columns: string | null
}

/** Reads the state to which a database is to be put back. Rejects if a database like it can never be proved clean. */
export async function readBaseline(client: pg.Client, privileged: boolean): Promise<Baseline> {
  const rowsOf = async <Row extends object>(sql: string): Promise<Row[]> => (await client.query(sql)).rows
  const fingerprint = async (sql: string, values?: string[]): Promise<string> =>
    (await client.query(sql, values)).rows[0].fingerprint
  if ((await client.query(UNPROVABLE)).rows[0].found)
    throw new Error('The cleaner would not see every change')

  const found: RelationRow[] = await rowsOf(RELATIONS)
  const toggles: TriggerToggle[] = await rowsOf(TOGGLES)
  const withTriggers = new Set(toggles.map(({ relation }) => relation))
  const keptColumns = ({ isTable, isSmall, columns }: RelationRow): string | null =>
    isTable && isSmall ? columns : null
  const contents: pg.QueryResultRow[] = await selectEach(client, found, (each) => {
    const seed: string = keptColumns(each) ? 'array_agg(row(t.*)::text order by ctid)' : 'null'
    return `select count(*)::int, ${seed} as rows from ${ownRowsOf(each.name)}`
  })
  const relations: Relation[] = found.map((each, n) => {
    const { oid, name, isTable, isSmall, bytes, estimates } = each
    const columns: string | null = keptColumns(each)
    return {
      oid,
      name,
      rowCount: contents[n]?.count,
      largeBytes: isTable && !isSmall ? Number(bytes) : undefined,
      seed: columns
        ? { columns, rows: contents[n]?.rows, hasTriggers: withTriggers.has(oid), estimates }
        : undefined,
    }
  })

  const sequences: Sequence[] = await rowsOf(SEQUENCES)
  const values: pg.QueryResultRow[] = await selectEach(
    client,
    sequences,
    ({ name }) => `select last_value as value, is_called as called from ${name}`,
  )

  const transaction: string = await fingerprint('select pg_current_xact_id()::xid as fingerprint')
  return {
    relations,
    toggles,
    sequences: sequences.map((sequence, n) => ({ ...sequence, ...values[n] })),
    maxLocks: Number(await fingerprint(`select ${MAX_LOCKS} as fingerprint`)),
    properties: await fingerprint(PROPERTIES),
    estimates: privileged ? await fingerprint(ESTIMATES) : '',
    definitions: await fingerprint(DEFINITIONS, [transaction]),
    transaction,
  }
}

/** The one row that `select` gives for each item. */
async function selectEach<Item>(
  client: pg.Client,
  items: Item[],
  select: (item: Item) => string,
): Promise<pg.QueryResultRow[]> {
  const results: pg.QueryResult[] = []
  for (const batch of batchesOf(items, RELATIONS_PER_TRANSACTION)) {
    results.push(...[await client.query(batch.map(select).join(';'))].flat())
  }
  return results.map(({ rows }) => rows[0])
}
