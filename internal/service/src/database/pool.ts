import pg from 'pg'
import { withFullTlsCheck } from './tls.ts'
import { configureConnection, isBehindPooler } from './connection-settings.ts'
import { transactionOn } from './transaction.ts'

const MAX_CONNECTIONS = 10

export interface PoolOptions {
  /** How long to wait for a connection, new or free. Default: 5 s. */
  connectTimeoutMs?: number
  /** How long to wait for the answer to one query. Default: 5 s. */
  queryTimeoutMs?: number
}

// A query that a lost connection interrupts rejects by itself, and the pool drops the connection. The
// 'error' event adds nothing to that, but would end the process if nobody listened.
function ignoreError(): void {}

/** When the login fails on this side, as for want of a password, pg leaves the socket open. */
class SelfClosingClient extends pg.Client {
  override connect(): Promise<this>
  override connect(callback: (error: Error) => void): void
  override connect(callback?: (error: Error) => void): unknown {
    if (!callback) return super.connect()
    return super.connect((error: Error) => {
      if (error) this.connection.stream.destroy()
      callback(error)
    })
  }
}

/**
 * A pool that never waits without a limit, outlives any lost connection, and reconnects when next used.
 * Its `query` takes no callback.
 *
 * @example
 * const pool = createPool('postgres://ada:secret@127.0.0.1:5432/app')
 * await pool.query('select 1')
 */
export function createPool(url: string, options: PoolOptions = {}): pg.Pool {
  const { connectTimeoutMs = 5000, queryTimeoutMs = 5000 } = options
  const pool = new pg.Pool({
    connectionString: withFullTlsCheck(url),
    Client: SelfClosingClient,
    max: MAX_CONNECTIONS,
    connectionTimeoutMillis: connectTimeoutMs,
    // Only a limit on this side can notice a server that has gone silent.
    query_timeout: queryTimeoutMs,
    // oxlint-disable-next-line typescript/no-misused-promises -- pg awaits it, though its types do not say so.
    onConnect: async (client) => {
      client.on('error', ignoreError)
      await configureConnection(client, queryTimeoutMs)
    },
    // A silent server never acknowledges a goodbye, and that must not keep the process alive.
    allowExitOnIdle: true,
  })
  pool.query = ((text: string, values?: unknown[]) => query(pool, text, values)) as pg.Pool['query']
  return pool.on('error', ignoreError)
}

/** In place of pg's `pool.query`. Behind a pooler, a statement needs a transaction to hold our settings. */
async function query(pool: pg.Pool, text: string, values?: unknown[]): Promise<pg.QueryResult> {
  const client: pg.PoolClient = await pool.connect()
  if (isBehindPooler(client)) return transactionOn(client, () => client.query(text, values))
  try {
    const result: pg.QueryResult = await client.query(text, values)
    client.release()
    return result
  } catch (error) {
    client.release(true)
    throw error
  }
}
