import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { ownRole } from '../../test/own-role.ts'
import { isGone, openConnection, query } from '../../test/query.ts'
import { withDatabase } from '../server/database-url.ts'
import { MigratedServer } from './migrated-server.ts'

const run = (url: string) => query(url, "create table notes as select 'seed' as body")

/** Starts on the run's server as `role`, with stubs for what would save or stop that server. */
async function start(role: { url: string }, version?: string, project = 'shop') {
  const server = { url: role.url, shared: true, stop: vi.fn(), save: vi.fn(), leaveRunning: vi.fn() }
  const find = vi.fn(async () => server)
  const migrated = await MigratedServer.start({ project, version, run }, find)
  onTestFinished(() => migrated.stop())
  return { migrated, server, cacheKey: find.mock.calls[0][0].cacheKey }
}

describe('the cached cluster', () => {
  const [V1, V2] = ['1111111111111111', '2222222222222222']

  test('is saved by the run that migrates, and not again by the next', async () => {
    const role = await ownRole()

    const [first, next] = [await start(role, V1), await start(role, V1)]

    expect(first.server.save).toHaveBeenCalledOnce()
    expect(next.server.save).not.toHaveBeenCalled()
  })

  test('is another for changed migrations, and for another project', async () => {
    const find = vi.fn().mockRejectedValue(new Error('no server'))
    const all = [
      { project: 'shop', version: V1 },
      { project: 'shop', version: V2 },
      { project: 'blog', version: V1 },
    ]

    await Promise.allSettled(all.map((migrations) => MigratedServer.start(migrations, find)))

    expect(new Set(find.mock.calls.map(([{ cacheKey }]) => cacheKey)).size).toBe(3)
  })

  test('is neither read nor saved if the migrations’ inputs are unknown', async () => {
    const { server, cacheKey } = await start(await ownRole())

    expect(cacheKey).toBeUndefined()
    expect(server.save).not.toHaveBeenCalled()
  })
})

test('a migration that fails stops the server, and caches nothing', async () => {
  const server = { url: (await ownRole()).url, shared: true, stop: vi.fn(), save: vi.fn() }
  const migrations = {
    project: 'shop',
    version: '1111111111111111',
    run: () => Promise.reject(new Error('no')),
  }

  await expect(MigratedServer.start(migrations, async () => server)).rejects.toThrow('no')

  expect(server.stop).toHaveBeenCalledOnce()
  expect(server.save).not.toHaveBeenCalled()
})

test('prepares the first database before it is asked for', async () => {
  const role = await ownRole('superuser')
  const { migrated } = await start(role)

  await migrated.prepare()

  const prepared = await role.databases()
  expect(prepared).toContain(new URL((await migrated.lease()).url).pathname.slice(1))
})

test('a stop waits for a database that is being made, drops it, and stops the server once', async () => {
  const role = await ownRole()
  const { migrated, server } = await start(role)

  const [lease] = await Promise.allSettled([migrated.lease(), migrated.stop(), migrated.stop()])

  expect(lease.status).toBe('fulfilled')
  expect(await role.databases()).toEqual([])
  expect(server.stop).toHaveBeenCalledOnce()
  expect(server.leaveRunning).not.toHaveBeenCalled()
})

test.each([
  ['a test’s own database', false],
  ['the database of `env`', true],
])('when %s is kept, it outlives its URL and the run, and so does the server', async (_, resettable) => {
  const role = await ownRole()
  const { migrated, server } = await start(role)
  const { url, keep, release } = await migrated.lease({ resettable })
  await (await openConnection(url)).query("update notes set body = 'spoilt'")
  const [, kept] = /\/(testlevels_\w+)/.exec(await keep())!
  const psql = await openConnection(withDatabase(url, kept))

  await release()
  expect(await isGone(url)).toBe(true)
  await migrated.stop()

  expect((await psql.query('table notes')).rows).toEqual([{ body: 'spoilt' }])
  expect(await role.databases()).toEqual([kept])
  expect(server.leaveRunning).toHaveBeenCalledOnce()
  expect(server.stop).not.toHaveBeenCalled()
})

test('the next run removes a database that was kept', async () => {
  const role = await ownRole()
  const { migrated } = await start(role)
  await (await migrated.lease()).keep()
  await migrated.stop()

  await (await start(role)).migrated.stop()

  expect(await role.databases()).toEqual([])
})

test('nobody can connect to the template, which would keep it from being cloned', async () => {
  const role = await ownRole()
  await start(role)
  const [template] = await role.databases()

  await expect(query(withDatabase(role.url, template), 'select')).rejects.toThrow('not currently accepting')
})
