import { randomBytes } from 'node:crypto'
import { join } from 'node:path'
import { type MockInstance, onTestFinished, vi } from 'vitest'
import { testDatabase } from '../src/index.ts'
import { readMigrations } from '../src/migrations/read-migrations.ts'
import { MigratedServer } from '../src/pool/migrated-server.ts'
import { type Postgres, type ServerOptions, startPostgres } from '../src/server.ts'
import { Admin } from '../src/server/admin.ts'
import { partsOf, withDatabase } from '../src/server/database-url.ts'

export const SHOP: string = join(import.meta.dirname, 'fixtures/shop')

/** A new role on the run's server. What it owns is all that one test has made there. */
export interface OwnRole {
  name: string
  url: string
  databases: () => Promise<string[]>
  drop: () => Promise<void>
}

/** The caller ends it. */
export const adminOn = (url: string): Promise<Admin> =>
  Admin.connect({ url, shared: true, keptUntil: 'the test ends', stop: async () => {} })

let connected: Promise<Admin> | undefined

/** A superuser's connection to the run's server. The tests of a worker share it, for a login costs many queries. */
export function superuser(): Promise<Admin> {
  return (connected ??= testDatabase().then(({ url }) =>
    adminOn(process.env.TEST_DATABASE_URL?.trim() || withDatabase(url, 'postgres')),
  ))
}

/** The oid of the database at `url`, which stays when a database is used again under another name. */
export async function oidOf(url: string): Promise<string | undefined> {
  const admin: Admin = await superuser()
  return (await admin.query('select oid from pg_database where datname = $1', [partsOf(url).database]))[0]
    ?.oid
}

export async function createRole(
  rights: 'superuser' | 'createdb' | 'createdb createrole' | 'nocreatedb',
): Promise<OwnRole> {
  const admin: Admin = await superuser()
  const [name, password] = [`role_${randomBytes(6).toString('hex')}`, randomBytes(12).toString('hex')]
  await admin.query(`create role ${name} login password '${password}' ${rights}`)
  const databases = async (): Promise<string[]> =>
    (await admin.query(`select datname from pg_database where datdba = '${name}'::regrole`)).map(
      (row) => row.datname,
    )
  return {
    name,
    url: Object.assign(new URL(admin.server.url), { username: name, password }).href,
    databases,
    async drop() {
      for (const database of await databases()) await admin.query(`drop database ${database} with (force)`)
      await admin.query(`drop role ${name}`)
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
  printed: string[] = [],
): Promise<Started> {
  vi.stubEnv('TEST_DATABASE_URL', url)
  // Each start says which server it uses.
  const log: MockInstance = vi.spyOn(console, 'error').mockImplementation((line) => printed.push(line))
  return start().finally(() => {
    vi.unstubAllEnvs()
    log.mockRestore()
  })
}

/** A run that is stopped when the test ends, and what its start has printed. */
export async function startRun(
  role: Pick<OwnRole, 'url'>,
  options?: ServerOptions,
): Promise<Postgres & { printed: string }> {
  const printed: string[] = []
  const postgres: Postgres = await asRole(role, () => startPostgres(options), printed)
  onTestFinished(postgres.stop)
  return { ...postgres, printed: printed.join('\n') }
}

/** What a run is built on, for tests of what its public interface does not show. The caller stops it. */
export function startMigrated(
  role: Pick<OwnRole, 'url'>,
  options: ServerOptions = {},
): Promise<MigratedServer> {
  return asRole(role, () => MigratedServer.start(readMigrations(options, import.meta.dirname)))
}

/** The connection that makes a run's databases, as that role and until the test ends. */
export async function connectAdmin({ url }: Pick<OwnRole, 'url'>): Promise<Admin> {
  const admin: Admin = await adminOn(url)
  onTestFinished(() => admin.end())
  return admin
}
