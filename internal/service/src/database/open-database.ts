import type { Pool } from 'pg'
import { describeUrl, ignoredSchemaWarning } from './database-url.ts'
import { tlsRemedy } from './tls.ts'
import type { EmbeddedServer } from '@testlevels/servers/embedded-postgres'
import { migrate, type Migrations } from './migrate.ts'
import { createPool } from './pool.ts'

export interface DatabaseOptions {
  /** A server of one's own. Without it, the embedded server runs in `dataDir`. */
  url?: string | undefined
  dataDir: string
  migrations: Migrations
}

export interface Database {
  pool: Pool
  /** The migration files that this call ran. */
  applied: string[]
  /** Waits for the queries in progress, then stops the embedded server if there is one. */
  close: () => Promise<void>
}

/**
 * A program's database, migrated and ready. No error from here shows a password.
 *
 * @example
 * const { pool, close } = await openDatabase({ url: config.databaseUrl, dataDir: config.dataDir, migrations })
 */
export async function openDatabase({ url, dataDir, migrations }: DatabaseOptions): Promise<Database> {
  const warning: string | undefined = url && ignoredSchemaWarning(url.trim())
  if (warning) console.error(warning)
  if (url) return connect(url.trim(), `Postgres at ${describeUrl(url.trim())}`, migrations)

  const { EmbeddedServer } = await import('@testlevels/servers/embedded-postgres')
  const server: EmbeddedServer = await EmbeddedServer.start(dataDir)
  const database: Database = await connect(server.url, `the database in ${dataDir}`, migrations, () =>
    server.stop(),
  )
  server.onRestart = () => (database.pool.options.connectionString = server.url)
  return database
}

async function connect(
  url: string,
  description: string,
  migrations: Migrations,
  stopServer?: () => Promise<void>,
): Promise<Database> {
  const pool: Pool = createPool(url)
  let closed: Promise<void> | undefined
  const close = (): Promise<void> => (closed ??= pool.end().finally(stopServer))
  try {
    await checkEncoding(pool)
    return { pool, applied: await migrate(pool, migrations), close }
  } catch (cause) {
    await close()
    const lines: unknown[] = [
      `Cannot use ${description}: ${reasonOf(cause as Error)}`,
      tlsRemedy(cause as Error),
    ]
    throw new Error(lines.filter(Boolean).join('\n'), { cause })
  }
}

async function checkEncoding(pool: Pool): Promise<void> {
  const encoding: string = (await pool.query('show server_encoding')).rows[0].server_encoding
  // SQL_ASCII stores any bytes as they come, so it holds UTF-8 too.
  if (encoding === 'UTF8' || encoding === 'SQL_ASCII') return
  throw new Error(
    `the database must have the encoding UTF8, not ${encoding}. Make one with \`createdb --encoding=UTF8 --locale=C --template=template0\`, and move any data there with pg_dump.`,
  )
}

function reasonOf({ message, code }: NodeJS.ErrnoException): string | undefined {
  if (message.includes('client password must be')) return 'it asks for a password, and the URL has none'
  // Node reports a name with several addresses, none of which answers, by a code and an empty message.
  return message || code
}
