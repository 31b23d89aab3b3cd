import type pg from 'pg'
import type { Step } from '../migrations/migrations.ts'
import { withConnection } from '../server/connect.ts'
import { clockValueTest, readsClock, type Span, TIME } from './clock-values.ts'

/** What a step has left in its database. */
export interface Findings {
  /** It is code, and has made nothing here. */
  wentAstray: boolean
  hasPolicies: boolean
  /** A crash of the server empties those. */
  hasUnloggedRows: boolean
  /** A column that holds a time that the clock gave. */
  clockColumn?: string
}

const ROWS_READ = 1000

const STATE = `
  select to_json(localtimestamp) as time, exists (select from pg_policy) as "hasPolicies",
    exists (select from pg_class where relpersistence = 'u' and relkind = 'r' and pg_relation_size(oid) > 0) as "hasUnloggedRows",
    concat_ws(' ', (select max(oid) from pg_class), (select max(oid) from pg_proc), (select max(oid) from pg_type),
      (select max(oid) from pg_namespace)) as objects`

/** Those with rows, but not an extension's, nor the one in which a migrator notes when it ran. */
const SEEDED_TABLES = `
  select oid::regclass::text as name from pg_class c
  where oid >= 16384 and relkind in ('r', 'm') and relpersistence <> 't' and pg_relation_size(oid) > 0
    and has_table_privilege(oid, 'select') and has_schema_privilege(relnamespace, 'usage')
    and oid::regclass::text !~* 'migrat|(schema|db|alembic)_?(version|history|revision)|\\.version$|changelog'
    and not exists (select from pg_depend where classid = 'pg_class'::regclass and objid = c.oid and deptype = 'e')`

/** A migration may make the partitions for the days around its own. */
const PARTITIONS = {
  name: 'pg_class',
  from: '(select pg_get_expr(relpartbound, oid) as relpartbound from pg_class where relispartition)',
}

const timesIn = (table: string): string => `
  select distinct key, found[1] as value from (select to_jsonb(t.*) as fields from ${table} t limit ${ROWS_READ}) as sample,
    jsonb_each_text(fields), regexp_matches(value, '${TIME}', 'g') as found`

/** Runs the step on the database at `url`, and looks at the result. */
export async function runAndInspect(
  { run, source = '', isCode = false }: Step,
  url: string,
): Promise<Findings> {
  const stateOf = async (client: pg.Client): Promise<pg.QueryResultRow> => (await client.query(STATE)).rows[0]
  const mayHoldClock: boolean = readsClock(source)
  const before: pg.QueryResultRow = isCode || mayHoldClock ? await withConnection(url, stateOf) : {}
  await run(url)
  return withConnection(url, async (client) => {
    const { time, objects, hasPolicies, hasUnloggedRows } = await stateOf(client)
    const clockColumn: string | undefined = mayHoldClock
      ? await findClockColumn(client, source, { start: before.time, end: time })
      : undefined
    return { wentAstray: isCode && objects === before.objects, hasPolicies, hasUnloggedRows, clockColumn }
  })
}

async function findClockColumn(client: pg.Client, source: string, span: Span): Promise<string | undefined> {
  const isFromClock: ReturnType<typeof clockValueTest> = clockValueTest(source, span)
  for (const { name, from = name } of [...(await client.query(SEEDED_TABLES)).rows, PARTITIONS]) {
    const { rows } = await client.query(timesIn(from))
    const found: pg.QueryResultRow | undefined = rows.find(({ key, value }) => isFromClock(key, value))
    if (found) return `${name}.${found.key}`
  }
  return undefined
}
