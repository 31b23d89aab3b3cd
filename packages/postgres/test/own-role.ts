import { randomBytes } from 'node:crypto'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import type pg from 'pg'
import { type MockInstance, onTestFinished, vi } from 'vitest'
import { Admin } from '../src/server/admin.ts'
import { connect, withConnection } from '../src/server/connect.ts'
import type { Server } from '../src/server/server.ts'
import { testDatabase } from '../src/index.ts'
import { type Postgres, type ServerOptions, startPostgres } from '../src/server.ts'
import { writeFiles } from './linked-project.ts'

export const SHOP: string = join(import.meta.dirname, 'fixtures/shop')

/** A new role on the run's server. What it owns is all that one test has made there. */
export interface OwnRole {
  name: string
  url: string
  databases: () => Promise<string[]>
  drop: () => Promise<void>
}

export async function createRole(rights: 'superuser' | 'createdb' | 'nocreatedb'): Promise<OwnRole> {
  const { url: adminUrl } = await testDatabase({ empty: true })
  const [name, password] = [`role_${randomBytes(6).toString('hex')}`, randomBytes(12).toString('hex')]
  await query(adminUrl, `create role ${name} login password '${password}' ${rights}`)
  const databases = async (): Promise<string[]> =>
    (await query(adminUrl, `select datname from pg_database where datdba = '${name}'::regrole`)).map(
      (row) => row.datname,
    )
  return {
    name,
    url: Object.assign(new URL(adminUrl), { username: name, password }).href,
    databases,
    async drop() {
      for (const database of await databases())
        await query(adminUrl, `drop database ${database} with (force)`)
      await query(adminUrl, `drop role ${name}`)
    },
  }
}

/** A role that is dropped, with its databases, when the test ends. */
export async function ownRole(rights: Parameters<typeof createRole>[0] = 'createdb'): Promise<OwnRole> {
  const role: OwnRole = await createRole(rights)
  onTestFinished(role.drop)
  return role
}

/** Calls `start` while TEST_DATABASE_URL holds the role's URL. */
export function asRole<Started>(
  { url }: Pick<OwnRole, 'url'>,
  start: () => Promise<Started>,
): Promise<Started> {
  vi.stubEnv('TEST_DATABASE_URL', url)
  // Each start says which server it uses.
  const log: MockInstance = vi.spyOn(console, 'error').mockReturnValue()
  return start().finally(() => {
    vi.unstubAllEnvs()
    log.mockRestore()
  })
}

/** A run that is stopped when the test ends. */
export async function startRun(role: Pick<OwnRole, 'url'>, options?: ServerOptions): Promise<Postgres> {
  const postgres: Postgres = await asRole(role, () => startPostgres(options))
  onTestFinished(postgres.stop)
  return postgres
}

/** The connection that makes a run's databases, as that role and until the test ends. */
export async function connectAdmin({ url }: Pick<OwnRole, 'url'>): Promise<Admin> {
  const server: Server = { url, shared: true, keptUntil: 'the test ends', stop: async () => {} }
  const admin: Admin = await Admin.connect(server, undefined)
  onTestFinished(() => admin.end())
  return admin
}

/** Runs SQL on a connection of its own, and returns the rows of its last statement. */
export function query(url: string, sql: string): Promise<pg.QueryResultRow[]> {
  return withConnection(url, async (client) => [await client.query(sql)].flat().at(-1)?.rows ?? [])
}

/** A connection that stays open until the test ends. */
export async function openConnection(url: string): Promise<pg.Client> {
  const client: pg.Client = await connect(url)
  onTestFinished(() => client.end())
  return client
}

export async function folderWith(files: Record<string, string | Uint8Array>): Promise<string> {
  const folder: string = await scratchFolder()
  writeFiles(folder, files)
  return folder
}
