// What a test might do to the database of fixtures/shop.

const onDatabase = (statement: string): string =>
  `do $$ begin execute format('${statement}', current_database()); end $$`

/** The database is used again after these. */
export const ROW_CHANGES: Record<string, string> = {
  'inserts a row, which fires a trigger':
    "insert into customers (email) values (gen_random_uuid() || '@example.com')",
  'updates a seed row': "update customers set plan = 'paid' where id = 1",
  'deletes a seed row, and by cascade another': 'delete from customers where id > 0',
  'swaps a row for an equal one':
    "delete from animals where name = 'cat'; insert into animals values ('cat')",
  'rolls an insert back': "begin; insert into orders (note) values ('never'); rollback",
  'moves a row to another partition': 'update events set day = day + 150',
  'changes a table that inherits': "update animals set name = 'Tom'",
  'deletes from an unlogged table with a rule': 'delete from cache',
  'changes rows of awkward types': 'update "Odd ""name"" 100%" set t = 1',
  'stores a long value':
    "insert into orders (note) select string_agg(md5(n::text), '') from generate_series(1, 500) n",
  'moves a sequence': "select nextval('tickets')",
  'moves an unlogged sequence': "select nextval('cache_id_seq')",
  'sets a sequence that it has not called': "select setval('tickets', 77, false)",
  'writes with statistics off': "set track_counts = off; update secrets set owner = 'eve'",
  'writes, and begins another file of the log': "update secrets set owner = 'bob'; select pg_switch_wal()",
  'vacuums a catalogue of the server, as autovacuum does': 'vacuum analyze pg_database',
  'writes with triggers off': 'set session_replication_role = replica; delete from customers',
}

/** The database is replaced after these. */
export const OTHER_CHANGES: Record<string, string> = {
  truncates: 'truncate customers restart identity cascade',
  'writes where a trigger always fires': 'insert into guarded values (2)',
  'adds a column': 'alter table orders add column paid boolean',
  'drops an index, and begins another file of the log': 'drop index totals_id_idx; select pg_switch_wal()',
  'drops a table': 'drop table secrets',
  'adds a value to an enum': "alter type plan add value 'trial'",
  'replaces a function with statistics off': `set track_counts = off; create or replace function log_it() returns trigger language plpgsql as 'begin return null; end'`,
  'removes a comment, which adds no row': 'comment on schema public is null',
  'grants a right': 'grant select on secrets to public',
  'turns row security on': 'alter table secrets enable row level security',
  'alters a sequence': 'alter sequence tickets increment 5',
  'makes a temporary table': 'create temp table scratch (n int)',
  'makes a large object': "select lo_from_bytea(0, 'data')",
  'refreshes a materialized view': 'delete from orders; refresh materialized view concurrently totals',
  analyzes: 'analyze customers',
  vacuums: 'vacuum orders',
  'changes a setting of the database': onDatabase('alter database %I set default_transaction_read_only = on'),
  'revokes a right on the database': onDatabase('revoke connect on database %I from public'),
  'makes the database a template': onDatabase('alter database %I is_template true'),
}
