// Each test file of a worker opens the database of `env`. The worker may outlive a file, a project or a server.
import { Socket } from 'node:net'
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { createRole, type OwnRole, startMigrated } from '../../test/own-role.ts'
import { isGone, openConnection, query } from '../../test/query.ts'
import type { MigratedServer } from '../pool/migrated-server.ts'
import { Broker } from './broker.ts'
import { EnvDatabase } from './env-database.ts'
import { workerState } from './worker-state.ts'

/** A server whose one table holds `seed`. The caller stops it. */
function serverWith(seed: string) {
  return startMigrated(role, {
    migrate: (url) => query(url, `create table notes as select '${seed}' as body`),
  })
}

let role: OwnRole
let shop: MigratedServer
beforeAll(async () => {
  role = await createRole('createdb')
  shop = await serverWith('seed')
  return () => shop.stop().then(role.drop)
})

async function otherServer() {
  const migrated = await serverWith('other')
  onTestFinished(() => migrated.stop())
  return migrated
}

function startBroker() {
  const broker = new Broker()
  const [write, connect] = ['write', 'connect'].map((name) => Reflect.get(Socket.prototype, name))
  onTestFinished(() => {
    broker.close()
    // Other test files share this worker.
    delete workerState().env
    Object.assign(Socket.prototype, { write, connect })
  })
  return broker
}

test('a file of another project gets that project’s database, and the earlier one is released', async () => {
  const [blog, broker] = [await otherServer(), startBroker()]
  const earlier = await EnvDatabase.open(await broker.add(async () => shop))

  const { url } = (await EnvDatabase.open(await broker.add(async () => blog))).urls

  expect(await query(url, 'table notes')).toEqual([{ body: 'other' }])
  await expect.poll(() => isGone(earlier.urls.url)).toBe(true)
})

test('the next file gets a new database if changed migrations have replaced the server', async () => {
  let server = await otherServer()
  const settings = await startBroker().add(async () => server)
  await EnvDatabase.open(settings)
  await server.stop()
  server = shop
  const log = vi.spyOn(console, 'error').mockReturnValue()
  onTestFinished(() => log.mockRestore())

  const { url } = (await EnvDatabase.open(settings)).urls

  expect(await query(url, 'table notes')).toEqual([{ body: 'seed' }])
  expect(log).not.toHaveBeenCalled()
})

describe('a file’s database', () => {
  async function setup() {
    const settings = await startBroker().add(async () => shop)
    const database = await EnvDatabase.open(settings)
    const log = vi.spyOn(console, 'error').mockReturnValue()
    onTestFinished(() => log.mockRestore())
    return { settings, database, log, url: database.urls.url }
  }

  test('names who ended its connections: at once for a LISTEN, and otherwise when asked, once', async () => {
    const { database, log, url } = await setup()
    const named = () => log.mock.calls.map(([line]) => /after (\w+), .* replaced/.exec(line)?.[1])
    async function runTest(name: string, sql: string) {
      database.lastUser = name
      await (await openConnection(url)).query(sql)
      await database.reset(0)
    }
    await runTest('listener', 'listen news; drop table notes')
    await runTest('pool', 'drop table notes')
    expect(named()).toEqual(['listener'])

    database.explainDisconnection()
    database.explainDisconnection()

    expect(named()).toEqual(['listener', 'pool'])
  })

  test('saves the writes that a set-up has queued, for this file and not for the next', async () => {
    const { settings, database, url } = await setup()
    const client = await openConnection(url)
    const writing = (async () => {
      for (let reads = 0; reads < 1500; reads++) await client.query('select')
      await client.query("update notes set body = 'set up'")
    })()

    await Promise.all([database.save(), writing])

    await database.reset(1)
    expect(await query(url, 'table notes')).toEqual([{ body: 'set up' }])
    await EnvDatabase.open(settings)
    expect(await query(url, 'table notes')).toEqual([{ body: 'seed' }])
  })
})
