import { beforeAll, describe, expect, test } from 'vitest'
import { resetUntilClean } from '../src/plugin/reset-until-clean.ts'
import type { Lease } from '../src/pool/migrated-server.ts'
import { dump } from './dump.ts'
import { createRole, SHOP, startMigrated } from './own-role.ts'
import { openConnection, query } from './query.ts'
import { OTHER_CHANGES, ROW_CHANGES } from './statements.ts'

/** The rows of every table, in their order, and the value of every sequence. */
const ROWS = `select relname, query_to_xml(format(
    case relkind when 'S' then 'select last_value, is_called from %s' else 'table only %s' end, oid::regclass
  ), true, true, '') from pg_class where oid >= 16384 and relkind in ('r', 'm', 'S') order by relname`

/** A reset may give tables new files and move their counters. All else must be as it was. */
async function stateOf(url: string) {
  const { counters: _counters, pg_class: _files, ...state } = await dump(url)
  return state
}

const NEEDS_SUPERUSER = /track_counts|pg_switch_wal|session_replication_role|pg_database/

/** Gives the tests of a `describe` one database, on which they take turns as with `env`. */
function oneDatabase(rights: 'superuser' | 'createdb') {
  let lease: Lease
  beforeAll(async () => {
    const role = await createRole(rights)
    const migrated = await startMigrated(role, { migrations: SHOP })
    lease = await migrated.lease({ resettable: true })
    return () => migrated.stop().then(role.drop)
  })
  return async function setup() {
    await lease.reset()
    return { ...lease, client: await openConnection(lease.url) }
  }
}

describe.each(['superuser', 'createdb'] as const)('a reset under one URL, for a %s role', (rights) => {
  const setup = oneDatabase(rights)

  test('puts everything back after each of many tests in a row, and keeps an idle connection', async () => {
    const { url, reset, client } = await setup()
    const [before, seedRows] = [await stateOf(url), await query(url, ROWS)]
    const changes = [
      'delete from customers; delete from cache; update events set day = 500',
      'insert into guarded values (2); delete from orders',
      'truncate customers, events restart identity cascade',
    ]
    const statements = [
      ...Object.values(ROW_CHANGES).filter((sql) => rights === 'superuser' || !NEEDS_SUPERUSER.test(sql)),
      // Each follows each of the others, since a reset builds on what the one before it has learnt.
      ...[0, 1, 2, 0, 2, 1, 0].map((n) => changes[n]!),
    ]

    for (const sql of statements) {
      await client.query(sql)
      await reset()

      expect({ sql, rows: (await client.query(ROWS)).rows }).toEqual({ sql, rows: seedRows })
    }
    expect(await stateOf(url)).toEqual(before)
  })

  test('keeps a connection whose temporary table has gone', async () => {
    const { reset, client } = await setup()
    await client.query('create temp table draft (n int) on commit drop; delete from orders')

    await reset()

    expect((await client.query('table orders')).rowCount).toBe(2)
  })

  test('reports a write once, though its connection hands in its statistics later', async () => {
    const { reset, client } = await setup()
    // Postgres takes a connection's counts at most once a second, and it has just taken this one's.
    await client.query(ROW_CHANGES['updates a seed row']!)
    expect(await reset()).toBe('rows')

    await client.query('select pg_stat_force_next_flush()')

    expect(await reset()).toBe('nothing')
  })

  test('takes back the values that a connection has cached from a sequence', async () => {
    const { reset, client } = await setup()
    await client.query("select nextval('tickets')")

    await reset()

    expect((await client.query("select nextval('tickets')::int")).rows).toEqual([{ nextval: 1 }])
  })
})

// fixtures/hazards has these for a superuser.
describe('for a createdb role, a reset', () => {
  const setup = oneDatabase('createdb')

  test('replaces the database after each test that does more than write rows', async () => {
    const { url, reset } = await setup()
    const fresh = await stateOf(url)
    const statements = [OTHER_CHANGES['adds a column']!, 'begin; delete from orders']

    for (const sql of statements) {
      await (await openConnection(url)).query(sql)
      await reset()

      expect({ sql, state: await stateOf(url) }).toEqual({ sql, state: fresh })
    }
  })

  test.each([
    ['rows', "update customers set plan = 'paid'; select nextval('orders_id_seq')"],
    [
      'more rows than it can hold',
      "insert into secrets select repeat('x', 1000) from generate_series(1, 1100)",
    ],
  ])('goes back to a set-up that wrote %s, also when it has to replace the database', async (_, setUp) => {
    const { url, reset, save, client } = await setup()
    await client.query(setUp)
    await save({ mayDisconnect: true })
    const saved = await query(url, ROWS)

    for (const sql of ['delete from customers', 'drop table secrets']) {
      await query(url, sql)
      await resetUntilClean(() => reset(1))

      expect({ sql, rows: await query(url, ROWS) }).toEqual({ sql, rows: saved })
    }
  })
})
