import type pg from 'pg'
import { withConnection } from '../src/server/connect.ts'

/** Read first, because reading the tables moves the counters. */
const COUNTERS = `select relname, seq_scan, n_tup_ins, n_tup_upd, n_tup_del, n_live_tup, n_dead_tup, vacuum_count,
  last_vacuum, analyze_count from pg_stat_user_tables order by relid`

const DATABASE = `select datconnlimit, datistemplate, datallowconn, datdba, datacl, shobj_description(oid, 'pg_database'),
  array(select setconfig::text from pg_db_role_setting where setdatabase = d.oid order by setrole) as settings,
  array(select gid from pg_prepared_xacts where database = datname) as prepared
  from pg_database d where datname = current_database()`

/** Leaves out the rows that initdb wrote. To change one is to write a later row, or to lower the count. */
const LATER = 'filter (where age(t.xmin) <= age(%2$L::xid))'

/** VACUUM and ANALYZE change these in place. */
const IN_PLACE = 'relname, relpages, reltuples, relallvisible, relhasindex, relhasrules, relhastriggers'

/**
 * For each relation, a query for all that it holds. Only a user's tables are compared in their order on disk.
 * The server's own catalogues are left out, and so are the statistics about them.
 */
const READERS = `
  select format('select %L as name, (%s) as content', oid::regclass, format(case
    when relkind = 'S' then 'select (last_value, is_called)::text from %s'
    when relname = 'pg_class' then 'select (sum(hashtext(concat(${IN_PLACE}))),
      sum(hashtext((to_jsonb(t) - ''{relfrozenxid,relminmxid}''::text[])::text)) ${LATER})::text from %1$s t where not relisshared'
    when relname = 'pg_statistic' then 'select (count(*), sum(hashtext(t::text)) ${LATER})::text from %1$s t join pg_class c on c.oid = starelid and not relisshared'
    when oid < 16384 then 'select (count(*), sum(hashtext(t::text)) ${LATER})::text from %1$s t'
    else 'select concat(pg_relation_size(%1$L), array_agg((t.ctid, t.*))) from only %1$s t' end,
    oid::regclass, (select datfrozenxid from pg_database where datname = 'template0'))) as reader
  from pg_class where relkind in ('r', 'm', 'S') and relispopulated and not relisshared
    and has_table_privilege(oid, 'select')
    and (oid >= 16384 or relname = 'pg_class' or $1 and pg_relation_size(oid) > 0)`

/**
 * Everything that a test could see in a database, read without any of the tool's own queries. Without `catalogues`,
 * it reads only pg_class of those, which is the one that a restore writes to.
 */
export function dump(url: string, { catalogues = true } = {}): Promise<Record<string, unknown>> {
  return withConnection(url, async (client) => {
    const rowsOf = async (sql: string): Promise<pg.QueryResultRow[]> => (await client.query(sql)).rows
    const counters: unknown = await rowsOf(COUNTERS)
    const readers: string[] = (await client.query(READERS, [catalogues])).rows.map(({ reader }) => reader)
    const contents: pg.QueryResultRow[] = await rowsOf(readers.join(' union all '))
    const relations: object = Object.fromEntries(contents.map(({ name, content }) => [name, content]))
    return { counters, database: await rowsOf(DATABASE), ...relations }
  })
}
