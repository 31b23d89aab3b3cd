import * as fc from 'fast-check'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import type { MigratedServer } from '../src/pool/migrated-server.ts'
import { dump } from './dump.ts'
import { createRole, oidOf, SHOP, startMigrated } from './own-role.ts'
import { openConnection, query } from './query.ts'
import { OTHER_CHANGES, ROW_CHANGES } from './statements.ts'

let migrated: MigratedServer
let freshClone: Record<string, unknown>
let freshTables: Record<string, unknown>

beforeAll(async () => {
  const role = await createRole('superuser')
  migrated = await startMigrated(role, { migrations: SHOP })
  // While the first is taken, the second can only be a new clone.
  const [first, second] = [await migrated.lease(), await migrated.lease()]
  freshClone = await dump(second.url)
  freshTables = await dump(first.url, { catalogues: false })
  return () => migrated.stop().then(role.drop)
})

/** Runs one test, and returns the database that the test after it gets. */
async function next(useDatabase: (url: string) => Promise<unknown>) {
  const first = await migrated.lease()
  const oid = await oidOf(first.url)
  await useDatabase(first.url)
  await first.release()
  // Otherwise the next test could get a spare clone, which would show nothing.
  await migrated.settled()

  const { url, release } = await migrated.lease()
  return { url, reused: (await oidOf(url)) === oid, end: () => release().then(() => migrated.settled()) }
}

/** Runs one test, and returns what the test after it finds. */
async function after(useDatabase: (url: string) => Promise<unknown>) {
  const { url, end } = await next(useDatabase)
  return dump(url).finally(end)
}

test.each(Object.entries(ROW_CHANGES))('restores the same database after a test that %s', async (_, sql) => {
  const { url, reused, end } = await next((url) => query(url, sql))
  onTestFinished(end)

  expect(reused).toBe(true)
  expect(await dump(url, { catalogues: false })).toEqual(freshTables)
})

test.each(Object.entries(OTHER_CHANGES))('gives a new clone after a test that %s', async (_, sql) => {
  const { reused, end } = await next((url) => query(url, sql))
  onTestFinished(end)

  expect(reused).toBe(false)
})

test('after any statements, the next database equals a fresh clone', async () => {
  const statement = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...Object.values(ROW_CHANGES)) },
    { weight: 1, arbitrary: fc.constantFrom(...Object.values(OTHER_CHANGES)) },
  )
  const ending = fc.constantFrom('commit', 'commit', 'rollback', 'select')
  const session = fc.tuple(fc.array(statement, { minLength: 1, maxLength: 5 }), ending)

  const property = fc.asyncProperty(fc.array(session, { minLength: 1, maxLength: 3 }), async (sessions) => {
    const state = await after(async (url) => {
      for (const [statements, end] of sessions) {
        const client = await openConnection(url)
        // A statement may fail or be blocked, and the last transaction may stay open, as in a test that goes wrong.
        for (const sql of ["set lock_timeout = '5ms'", ...statements.toSpliced(-1, 0, 'begin'), end]) {
          await client.query(sql).catch(() => {})
        }
      }
    })
    expect(state).toEqual(freshClone)
  })

  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 15) })
})

test('a transaction and a lock that are left open do not reach the next test', async () => {
  const state = await after(async (url) =>
    (await openConnection(url)).query('begin; delete from orders; lock customers'),
  )

  expect(state).toEqual(freshClone)
})

test('a lock on a catalogue that is left open does not block the next test', async () => {
  const state = await after(async (url) => (await openConnection(url)).query('begin; lock pg_proc'))

  expect(state).toEqual(freshClone)
})

test('a prepared transaction does not reach the next test', async ({ skip }) => {
  const state = await after(async (url) => {
    const [{ limit }] = await query(url, "select current_setting('max_prepared_transactions')::int as limit")
    skip(limit === 0, 'the server allows no prepared transactions')
    await query(
      url,
      `begin; insert into secrets values ('eve'); prepare transaction '${crypto.randomUUID()}'`,
    )
  })

  expect(state).toEqual(freshClone)
})

test('a connection that is left open cannot write later', async () => {
  const { url, release } = await migrated.lease()
  const client = await openConnection(url)

  await release()

  await expect(client.query('delete from orders')).rejects.toThrow(/not queryable|terminat/)
})

test('the URL of a test that has ended leads nowhere', async () => {
  const { url, release } = await migrated.lease()

  await release()

  await expect(query(url, 'delete from orders')).rejects.toThrow('does not exist')
})

test('tests that follow each other closely, in several workers, each start clean', async () => {
  async function worker() {
    for (let count = 0; count < 8; count++) {
      const { url, release } = await migrated.lease()
      const rows = await query(url, "insert into orders (note) values ('new'); select id from orders")
      await release()
      expect(rows).toEqual([{ id: 1 }, { id: 2 }, { id: 3 }])
    }
  }

  await Promise.all([worker(), worker(), worker()])
})

test('a clone has what the migrations set on the database itself', () => {
  expect(freshClone.database).toMatchObject([
    {
      settings: expect.stringMatching(/search_path=public, audit.*DateStyle=SQL, DMY.*work_mem=5MB/),
      datacl: expect.stringMatching(/[{,]=c\//),
      shobj_description: 'The shop',
      datconnlimit: 90,
    },
  ])
})
