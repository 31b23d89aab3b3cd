import { expect, onTestFinished, test, vi } from 'vitest'
import { openConnection, ownRole, query } from '../../test/own-role.ts'
import { withDatabase } from '../server/database-url.ts'
import { MigratedServer } from './migrated-server.ts'

const run = (url: string) => query(url, 'create table notes (body text)')

async function start(role: { url: string }, version?: string) {
  const server = { url: role.url, shared: true, stop: vi.fn(), save: vi.fn(), leaveRunning: vi.fn() }
  const find = vi.fn(async () => server)
  const databases = await MigratedServer.start({ project: 'shop', version, run }, find)
  onTestFinished(() => databases.stop())
  return { databases, server, find }
}

test('saves the server only when it has made a template that a later run can use', async () => {
  const role = await ownRole()

  const runs = [
    await start(role, '0123456789abcdef'),
    await start(role, '0123456789abcdef'),
    await start(role),
  ]

  expect(runs.map(({ server }) => server.save.mock.calls.length)).toEqual([1, 0, 0])
  expect(runs.map(({ find }) => find.mock.calls[0][0])).toEqual([
    'shop 0123456789abcdef',
    'shop 0123456789abcdef',
    undefined,
  ])
})

test('stops the server once, if no database is kept', async () => {
  const { databases, server } = await start(await ownRole())

  await Promise.all([databases.stop(), databases.stop()])

  expect([server.stop.mock.calls.length, server.leaveRunning.mock.calls.length]).toEqual([1, 0])
})

test('prepares the first database before it is asked for', async () => {
  const role = await ownRole('superuser')
  const { databases } = await start(role)

  await databases.prepare()

  const prepared = await role.databases()
  expect(prepared).toContain(new URL((await databases.lease()).url).pathname.slice(1))
})

test('a stop waits for a database that is being made, and drops it', async () => {
  const role = await ownRole()
  const { databases } = await start(role)

  const [lease] = await Promise.allSettled([databases.lease(), databases.stop()])

  expect(lease.status).toBe('fulfilled')
  expect(await role.databases()).toEqual([])
})

test.each([false, true])(
  'a release after a keep ends the URL, and not a look at what was kept, with `resettable` %s',
  async (resettable) => {
    const { databases } = await start(await ownRole())
    const { url, keep, release } = await databases.lease({ resettable })
    const [, kept] = /\/(\w+)'$/.exec(await keep())!
    const look = await openConnection(withDatabase(url, kept))

    await release()

    await expect(query(url, 'select')).rejects.toThrow('does not exist')
    expect((await look.query('table notes')).rows).toEqual([])
  },
)

test('nobody can connect to the template, which would keep it from being cloned', async () => {
  const role = await ownRole()
  await start(role)
  const [template] = await role.databases()

  await expect(query(withDatabase(role.url, template), 'select')).rejects.toThrow('not currently accepting')
})
