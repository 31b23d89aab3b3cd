import { basename } from 'node:path'
import type { Pool, PoolClient, QueryConfig, QueryResult } from 'pg'
import Postgrator from 'postgrator'
import { migrationPattern } from './migration-files.ts'
import { transaction } from './transaction.ts'

export interface Migrations {
  /** Holds `001.do.create-users.sql`, `002.do.add-tokens.sql` and so on. */
  folder: string | URL
  /** Where the applied versions are recorded. Programs that share a database each name their own. */
  table: string
}

const TABLE_NAME = /^[a-z_][a-z0-9_]{0,62}$/

/** For one migration, and for the wait while another replica runs one. */
const TIME_LIMIT_MS = 60 * 60_000

/**
 * Brings the first schema of the search path up to date, and returns the names of the files that it ran.
 * Each runs once, in a transaction of its own, however many replicas call this at the same time.
 *
 * @example
 * await migrate(pool, { folder: new URL('../migrations', import.meta.url), table: 'users_migrations' })
 */
export async function migrate(pool: Pool, { folder, table }: Migrations): Promise<string[]> {
  if (!TABLE_NAME.test(table)) throw new Error(`"${table}" cannot name a table: use a-z, 0-9 and _`)
  const pattern: string = await migrationPattern(folder)
  const applied: string[] = []
  let remaining: number
  do {
    remaining = await transaction(pool, async (client) => {
      const runner: Postgrator = createRunner(client, pattern, table)
      const [next, ...later] = await pendingMigrations(runner, await lockVersion(client, table))
      if (next) applied.push(await apply(runner, next))
      return later.length
    })
  } while (remaining > 0)
  return applied
}

function createRunner(client: PoolClient, pattern: string, table: string): Postgrator {
  return new Postgrator({
    driver: 'pg',
    migrationPattern: pattern,
    schemaTable: table,
    // A checkout with CRLF line ends must give the same checksums.
    newline: 'LF',
    execQuery: (text) => client.query(text),
    execSqlScript: async (script) => {
      await slowQuery(client, script.replace(/^\uFEFF/, ''))
    },
  })
}

function slowQuery(client: PoolClient, text: string): Promise<QueryResult> {
  return client.query({ text, query_timeout: TIME_LIMIT_MS } as QueryConfig)
}

/**
 * Takes the lock until the transaction ends, and reads the version. Postgrator could make the table, but it
 * looks for it in every schema, and through information_schema, which costs more than most migrations.
 */
async function lockVersion(client: PoolClient, table: string): Promise<number> {
  await slowQuery(
    client,
    `set local statement_timeout = ${TIME_LIMIT_MS};
     select pg_advisory_xact_lock(hashtext(current_schema()), hashtext('${table}'))`,
  )
  // Not `create table if not exists`, which takes the right to create even when the table is there.
  const found: QueryResult = await client.query(
    'select from pg_class where relname = $1 and relnamespace = to_regnamespace(quote_ident(current_schema()))',
    [table],
  )
  if (found.rowCount) return Number((await client.query(`select max(version) from "${table}"`)).rows[0].max)
  await client.query(
    `create table "${table}" (version bigint primary key, name text, md5 text, run_at timestamptz)`,
  )
  return 0
}

async function pendingMigrations(runner: Postgrator, version: number): Promise<Postgrator.Migration[]> {
  await runner.validateMigrations(version).catch((cause: Error) => {
    const changed: string | undefined = /checksum failed for migration \[(\d+)\]/.exec(cause.message)?.[1]
    throw changed
      ? new Error(`migration ${changed} has changed since it ran here. Add a new one instead.`, { cause })
      : cause
  })
  const known: number = await runner.getMaxVersion()
  if (version > known) {
    throw new Error(
      `the database is newer than this program: its schema is at version ${version}, and this program knows ${known} at most. Upgrade the program.`,
    )
  }
  return runner.getRunnableMigrations(version, known)
}

async function apply(runner: Postgrator, migration: Postgrator.Migration): Promise<string> {
  const name: string = basename(migration.filename)
  await runner.runMigrations([migration]).catch((cause: Error) => {
    throw new Error(`migration ${name} failed and was rolled back: ${cause.message}`, { cause })
  })
  return name
}
