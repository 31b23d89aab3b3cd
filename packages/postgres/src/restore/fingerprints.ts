// Queries for the parts of a database whose changes do not show as new rows in its own catalogues.

/** What the server's shared catalogues hold about this database, without its name and age. */
export const PROPERTIES = `
  select jsonb_build_array(
    to_jsonb(d) - '{oid, datname, datfrozenxid, datminmxid}'::text[],
    array(select (setrole, setconfig)::text from pg_db_role_setting where setdatabase = d.oid order by 1),
    array(select description from pg_shdescription where objoid = d.oid),
    array(select label from pg_shseclabel where objoid = d.oid order by 1),
    array(select subname from pg_subscription where subdbid = d.oid order by 1),
    array(select gid from pg_prepared_xact() where dbid = d.oid order by 1),
    array(select slot_name from pg_get_replication_slots() where datoid = d.oid order by 1)
  )::text as fingerprint
  from pg_database d where datname = current_database()`

/** The columns of pg_class that VACUUM and ANALYZE overwrite in place, with no new version of the row. */
export const ESTIMATE_COLUMNS = 'relpages, reltuples, relallvisible, relhasindex, relhasrules, relhastriggers'

// Autovacuum notes what it learns of the server's shared catalogues in whichever database it happens to be in,
// the template too. That is no change, so the next two leave it out.

export const ESTIMATES = `select sum(hash_record(row(oid, ${ESTIMATE_COLUMNS})))::text as fingerprint
  from pg_class where not relisshared`

/** What follows FROM to read a relation's rows, as `t`. */
export function ownRowsOf(name: string): string {
  return name === 'pg_catalog.pg_statistic'
    ? `${name} t where starelid not in (select oid from pg_class where relisshared)`
    : `only ${name} t`
}

/** pg_class without what TRUNCATE and VACUUM change. It is slow, so it is asked only after a change. */
export const DEFINITIONS = `
  select encode(sha256(convert_to(jsonb_agg(to_jsonb(c) - '{relfilenode, relfrozenxid, relminmxid, relpages,
    reltuples, relallvisible, relallfrozen, relhasindex, relhasrules, relhastriggers}'::text[] order by oid)::text,
    'UTF8')), 'hex') as fingerprint
  from pg_class c`
