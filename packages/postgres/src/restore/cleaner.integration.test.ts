import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { adminOn, createRole } from '../../test/own-role.ts'
import { openConnection, query } from '../../test/query.ts'
import type { Admin } from '../server/admin.ts'
import type { Baseline } from './baseline.ts'
import { ChangeFinder } from './change-finder.ts'
import { Cleaner } from './cleaner.ts'

// A run replaces a database whenever its cleaner rejects, so only these tests can tell a restore from a new clone.

const SAME = 'for each row execute function suppress_redundant_updates_trigger()'
const NOTES = `create table notes (id serial primary key, body text); insert into notes (body) values ('seed');
  create table empty (n int); create table guarded as select 1 as n;
  create trigger same before update on guarded ${SAME}; alter table guarded enable always trigger same;
  analyze notes, empty, guarded;`
const SEED = [{ id: 1, body: 'seed' }]

type Rights = 'superuser' | 'createdb'

/** For each kind of role, a template that holds NOTES. */
const owners = {} as Record<Rights, { admin: Admin; template: string; baseline: Baseline }>
for (const rights of ['superuser', 'createdb'] as const) {
  beforeAll(async () => {
    const role = await createRole(rights)
    const admin = await adminOn(role.url)
    const template = admin.newName()
    await admin.clone('template1', template)
    await query(admin.urlOf(template), NOTES)
    owners[rights] = {
      admin,
      template,
      baseline: await Cleaner.readBaseline(admin.urlOf(template), admin.role),
    }
    return () => admin.end().then(role.drop)
  })
}

/** A clone of that template, with `more` added to what it is to be put back to. */
async function cleanerFor(rights: Rights, more?: string, limits: Partial<Baseline> = {}) {
  const { admin, template, baseline } = owners[rights]
  const name = admin.newName()
  const url = admin.urlOf(name)
  await admin.clone(template, name)
  if (more) await query(url, more.replaceAll('NAME', name))
  const own = more ? await Cleaner.readBaseline(url, admin.role) : baseline
  const cleaner = await Cleaner.open(url, admin.role, { ...own, ...limits })
  onTestFinished(() => cleaner.end())
  return { name, url, cleaner }
}

describe.each(['superuser', 'createdb'] as const)('a database in use, of a %s role', (rights) => {
  test('is reported as unchanged after a read, and is restored after a write', async () => {
    const { url, cleaner } = await cleanerFor(rights)
    const client = await openConnection(url)
    await client.query('table notes')
    expect(await cleaner.restoreInUse()).toBe('nothing')
    expect(cleaner.equalsClone).toBe(true)

    await client.query('delete from notes')

    expect(await cleaner.restoreInUse()).toBe('rows')
    expect((await client.query('table notes')).rows).toEqual(SEED)
    expect(cleaner.equalsClone).toBe(rights === 'superuser')
    expect(await cleaner.restoreInUse()).toBe('nothing')
  })

  test('is restored after a TRUNCATE', async () => {
    const { url, cleaner } = await cleanerFor(rights)
    const client = await openConnection(url)
    await client.query('truncate notes')

    expect(await cleaner.restoreInUse()).toBe('rows')

    expect((await client.query('table notes')).rows).toEqual(SEED)
    expect(cleaner.equalsClone).toBe(false)
    expect(await cleaner.restoreInUse()).toBe('nothing')
  })

  test.each([
    ['a change that only pg_class shows', 'alter table notes set (fillfactor = 50)'],
    ['a write and a new schema', 'delete from notes; create schema more'],
    ['a setting of the database', "alter database NAME set work_mem = '5MB'"],
  ])('is refused after %s', async (_, sql) => {
    const { name, url, cleaner } = await cleanerFor(rights)
    await query(url, sql.replace('NAME', name))

    await expect(cleaner.restoreInUse()).rejects.toThrow('More than rows has changed')
  })

  test('is refused if a restore would take too many of the server’s locks', async () => {
    const { url, cleaner } = await cleanerFor(rights, undefined, { maxLocks: 1 })
    await query(url, 'delete from notes')

    await expect(cleaner.restoreInUse()).rejects.toThrow('too many locks')
  })

  test('gets its exact values back, whatever its own settings are', async () => {
    const { url, cleaner } = await cleanerFor(
      rights,
      `create table sums as select 0.1::float8 + 0.2 as sum, array[null] as list;
       alter database NAME set extra_float_digits = -5; alter database NAME set array_nulls = off;
       alter database NAME set default_transaction_read_only = on`,
    )
    await query(url, 'begin read write; delete from sums; commit')

    await cleaner.restoreInUse()

    expect(
      await query(url, 'select from sums where sum = 0.1::float8 + 0.2 and list[1] is null'),
    ).toHaveLength(1)
  })
})

test('a grant on a catalogue is refused too', async () => {
  const { url, cleaner } = await cleanerFor('superuser')
  await query(url, 'revoke select on pg_am from public')

  await expect(cleaner.restoreInUse()).rejects.toThrow('More than rows has changed')
})

test('says that more rows may come, if a connection is at work during the restore', async () => {
  const { url, cleaner } = await cleanerFor('superuser')
  const client = await openConnection(url)
  await client.query('delete from notes')
  const look = vi.spyOn(ChangeFinder.prototype, 'findAll')
  look.mockImplementationOnce(async function (this: ChangeFinder) {
    look.mockRestore()
    return this.findAll().finally(() => client.query('insert into empty values (1)'))
  })

  expect(await cleaner.restoreInUse()).toBe('more rows')

  expect(await cleaner.restoreInUse()).toBe('rows')
  expect((await client.query('table empty')).rows).toEqual([])
})

test('a role that is no superuser does not empty a large table that refers to a changed one', async () => {
  const large =
    'create table large (note int references notes) with (fillfactor = 10); insert into large select 1 from generate_series(1, 3000)'
  const { url, cleaner } = await cleanerFor('createdb', large)
  await query(url, "update notes set body = 'new'")

  await expect(cleaner.restoreInUse()).rejects.toThrow('cannot be put back')
})

test('writes to a table are still found when a TRUNCATE has given it another file', async () => {
  const { url, cleaner } = await cleanerFor('superuser')
  await cleaner.restoreInUse()
  await query(url, 'truncate notes restart identity')
  for (let reset = 0; reset < 3; reset++) await cleaner.restoreInUse()
  await query(url, "insert into notes (body) values ('new')")

  await cleaner.restoreInUse()

  expect(await query(url, "insert into notes (body) values ('next'); table notes")).toEqual([
    ...SEED,
    { id: 2, body: 'next' },
  ])
})

test.each([
  ['a TRUNCATE', 'truncate notes'],
  ['a TRUNCATE of an empty table, and a write to another', 'truncate empty; delete from notes'],
  ['a write to a table that only TRUNCATE can put back', 'delete from guarded'],
])("after %s, the planner's estimates are those of a clone", async (_, sql) => {
  const ESTIMATES = 'select relname, reltuples from pg_class where oid >= 16384 order by oid'
  const { url, cleaner } = await cleanerFor('superuser')
  const client = await openConnection(url)
  const before = (await client.query(ESTIMATES)).rows
  await client.query(sql)

  await cleaner.restoreInUse()

  expect((await client.query(ESTIMATES)).rows).toEqual(before)
})

test('a role that is no superuser restores a table with a trigger and a deferred foreign key', async () => {
  const { url, cleaner } = await cleanerFor(
    'createdb',
    `create table tags (note int references notes initially deferred); insert into tags values (1);
     set constraints all immediate;
     create trigger same before update on tags ${SAME}`,
  )
  await query(url, 'delete from tags')

  await cleaner.restoreInUse()

  expect(await query(url, 'table tags')).toEqual([{ note: 1 }])
})

test('a reset of a sequence with a cache leaves traces, so that the database is not reused later', async () => {
  const { cleaner } = await cleanerFor('superuser', 'create sequence cached cache 5')

  await cleaner.restoreInUse()

  expect(cleaner.equalsClone).toBe(false)
})

test('a released database is refused after a write to a table whose trigger would fire for the restore too', async () => {
  const { url, cleaner } = await cleanerFor('superuser')
  await query(url, 'delete from guarded')

  await expect(cleaner.restore()).rejects.toThrow('More than rows has changed')
})

test('a released database is refused if a snapshot keeps the old rows in the file', async () => {
  const { url, cleaner } = await cleanerFor('superuser')
  await (await openConnection(url)).query('begin isolation level repeatable read; select')
  await query(url, 'delete from notes')

  await expect(cleaner.restore()).rejects.toThrow('The tables are not as they were')
})

test('a role that is no superuser cannot prove a database with a large object clean', async () => {
  await expect(cleanerFor('createdb', "select lo_from_bytea(0, 'data')")).rejects.toThrow(
    'would not see every change',
  )
})
