import { describe, expect, test } from 'vitest'
import { emptiedDatabase } from '../../test/emptied-database.ts'
import { openConnection } from '../../test/query.ts'
import { ChangeFinder } from './change-finder.ts'
import { readBaseline } from './read-baseline.ts'

const url = await emptiedDatabase()

/** Two tables of one row, and a finder that has seen them clean. */
async function setup() {
  const client = await openConnection(url)
  await client.query('create table one as select 1 as n; create table other as select 1 as n')
  const baseline = await readBaseline(client, true)
  for (const sql of ['select pg_stat_force_next_flush()', 'select pg_stat_reset()']) await client.query(sql)
  const finder = new ChangeFinder(client, baseline, true)
  await finder.findAll()
  const relation = (name: string) => baseline.relations.find((each) => each.name.endsWith(`.${name}`))!
  const filesOf = (...names: string[]) => new Set(names.map((name) => Number(relation(name).oid)))
  return { client, finder, relation, filesOf }
}

describe('given the files that were written', () => {
  test('looks in those, and in no others', async () => {
    const { client, finder, relation, filesOf } = await setup()
    await client.query('delete from one; delete from other')

    expect(await finder.findIn(filesOf('one'))).toMatchObject({
      relations: [relation('one')],
      estimates: false,
    })
  })

  test('sees the planner’s estimates change if pg_class is among them', async () => {
    const { client, finder, filesOf } = await setup()
    await client.query('vacuum one')

    expect(await finder.findIn(filesOf('one', 'pg_class'))).toMatchObject({ estimates: true })
  })
})

test('finds the first row of a catalogue, unless that was rolled back', async () => {
  const { client, finder, relation } = await setup()
  const POLICY = 'create policy none on one using (false)'

  await client.query(`begin; ${POLICY}; rollback`)
  expect((await finder.findAll()).relations).toEqual([])

  await client.query(POLICY)
  expect((await finder.findAll()).relations).toContain(relation('pg_policy'))
})

test('a restore of one table does not hide a change to another', async () => {
  const { client, finder, relation } = await setup()
  await client.query('update one set n = 2; update other set n = 2')
  const [{ id }] = (await client.query('select pg_current_xact_id()::xid as id')).rows
  await client.query('select pg_stat_force_next_flush()')
  await client.query('select pg_stat_reset()')

  finder.markClean([relation('one')], id)

  expect((await finder.findAll()).relations).toEqual([relation('other')])
})
