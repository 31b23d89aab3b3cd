import { expect, onTestFinished, test, vi } from 'vitest'
import { connectAdmin, ownRole } from '../../test/own-role.ts'
import { query } from '../../test/query.ts'

test('a query that fails does not fail the next', async () => {
  const admin = await connectAdmin(await ownRole())

  const [failed, next] = [admin.query('select 1/0'), admin.query('select 1 as n')]

  await expect(failed).rejects.toThrow('division by zero')
  expect(await next).toEqual([{ n: 1 }])
})

test('is not held to the short limits that its role has', async () => {
  const role = await ownRole()
  const limits = ['lock_timeout', 'statement_timeout', 'idle_session_timeout']
  await query(role.url, limits.map((limit) => `alter role current_user set ${limit} = '9s'`).join(';'))
  const admin = await connectAdmin(role)

  expect(
    await admin.query("select name from pg_settings where name ~ 'timeout' and setting = '9000'"),
  ).toEqual([])
})

test('finds out whether the server waits for its disk, which decides how to clone', async () => {
  const admin = await connectAdmin(await ownRole())

  const [{ fsync }] = await admin.query('show fsync')

  expect(admin.role.fsync).toBe(fsync === 'on')
})

test('does not connect again once it has ended', async () => {
  const admin = await connectAdmin(await ownRole())

  await admin.end()

  await expect(admin.query('select')).rejects.toThrow('not queryable')
})

test('drops a database with a prepared transaction, whatever its settings', async ({ skip }) => {
  const role = await ownRole()
  const admin = await connectAdmin(role)
  const [{ limit }] = await admin.query("select current_setting('max_prepared_transactions')::int as limit")
  skip(limit === 0, 'the server allows no prepared transactions')
  const name = admin.newName()
  await admin.clone('template1', name)
  await query(admin.urlOf(name), `begin; prepare transaction '${name}'`)
  await admin.query(`alter database ${name} set default_transaction_read_only = on`)

  await admin.drop(name)

  expect(await role.databases()).toEqual([])
})

test('says so, and goes on, when it cannot drop a database', async () => {
  const [admin, other] = [await connectAdmin(await ownRole()), await connectAdmin(await ownRole())]
  const name = other.newName()
  await other.clone('template1', name)
  const log = vi.spyOn(console, 'error').mockReturnValue()
  onTestFinished(() => log.mockRestore())

  await admin.drop(name)

  expect(log.mock.calls).toEqual([
    [`Postgres: cannot drop the database ${name}: must be owner of database ${name}`],
  ])
})

test('leaves no connection of a role that it refuses', async () => {
  const role = await ownRole('nocreatedb')

  await expect(connectAdmin(role)).rejects.toThrow('cannot create databases')

  const OTHERS = 'select pid from pg_stat_activity where usename = user and pid <> pg_backend_pid()'
  await expect.poll(() => query(role.url, OTHERS)).toEqual([])
})
