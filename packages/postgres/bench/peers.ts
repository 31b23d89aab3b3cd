import { createRequire } from 'node:module'
import { join } from 'node:path'
import { PostgreSqlContainer, type StartedPostgreSqlContainer } from '@testcontainers/postgresql'
import { installPeers } from '@testlevels/harness/install-peers'
import { requireContainerEngine } from '@testlevels/servers/find-service'
import type pg from 'pg'
import { connect, withConnection } from '../src/server/connect.ts'
import { withDatabase } from '../src/server/database-url.ts'
import { schemaOf, seedsOf, smallTest, smallTestAt, truncateOf } from './schema.ts'

/** One way to a clean database. `test` runs the small test, and cleans up after it. */
export interface Side {
  test: () => Promise<void>
  /** Resolves once the clean-up that goes on after `test` has ended. */
  settled?: () => Promise<void>
  stop: () => Promise<unknown>
}

/** Makes a migrated database beside the one at `url`. */
async function migratedDatabase(
  url: string,
  tables: number,
): Promise<Pick<Side, 'stop'> & { name: string; admin: pg.Client }> {
  const name = `bench_${crypto.randomUUID().slice(0, 8)}`
  const admin: pg.Client = await connect(url)
  await admin.query(`create database ${name}`)
  await withConnection(withDatabase(url, name), (client) => client.query(schemaOf(tables)))
  return { name, admin, stop: () => admin.query(`drop database ${name}`).finally(() => admin.end()) }
}

export async function templateClone(
  url: string,
  tables: number,
  strategy: 'file_copy' | 'wal_log',
): Promise<Side> {
  const { name, admin, stop } = await migratedDatabase(url, tables)
  async function test(): Promise<void> {
    await admin.query(`create database ${name}_clone template ${name} strategy ${strategy}`)
    await smallTestAt(withDatabase(url, `${name}_clone`))
    await admin.query(`drop database ${name}_clone`)
  }
  return { test, stop }
}

/** The floor: a new connection and the same statements, which are then rolled back. */
export async function noCleanUp(url: string, tables: number): Promise<Side> {
  const { name, stop } = await migratedDatabase(url, tables)
  const test = (): Promise<void> =>
    withConnection(withDatabase(url, name), async (client) => {
      await client.query("begin; select setval('t1_id_seq', 5)")
      await smallTest((sql) => client.query(sql))
    })
  return { test, stop }
}

export async function truncateAndSeed(url: string, tables: number): Promise<Side> {
  const { name, stop } = await migratedDatabase(url, tables)
  const cleaner: pg.Client = await connect(withDatabase(url, name))
  async function test(): Promise<void> {
    await smallTestAt(withDatabase(url, name))
    await cleaner.query(truncateOf(tables) + seedsOf(tables))
  }
  return { test, stop: () => cleaner.end().then(stop) }
}

export async function pgliteClone(tables: number): Promise<Side> {
  const folder: string = join(import.meta.dirname, '../node_modules/.cache/pglite')
  await installPeers(folder, ['@electric-sql/pglite'])
  const { PGlite } = createRequire(join(folder, 'package.json'))('@electric-sql/pglite')
  const template: InstanceType<typeof PGlite> = await PGlite.create()
  await template.exec(schemaOf(tables))
  async function test(): Promise<void> {
    const clone: typeof template = await template.clone()
    await smallTest((sql) => clone.query(sql))
    await clone.close()
  }
  return { test, stop: () => template.close() }
}

export async function containerSnapshot(tables: number): Promise<Side> {
  await requireContainerEngine()
  const container: StartedPostgreSqlContainer = await new PostgreSqlContainer(
    process.env.TEST_POSTGRES_IMAGE ?? 'postgres:18',
  )
    // Snapshots are made with psql inside the container.
    .withPassword('bench')
    .withEnvironment({ PGPASSWORD: 'bench' })
    .withCommand(['postgres', '--fsync=off', '--full_page_writes=off'])
    .start()
  await withConnection(container.getConnectionUri(), (client) => client.query(schemaOf(tables)))
  await container.snapshot().catch((error) => container.stop().then(() => Promise.reject(error)))
  async function test(): Promise<void> {
    await smallTestAt(container.getConnectionUri())
    await container.restoreSnapshot()
  }
  return { test, stop: () => container.stop() }
}
