import pg from 'pg'
import { withFullTlsCheck } from './tls.ts'
import { configure, isBehindPooler } from './connection-settings.ts'
import { transactionOn } from './transaction.ts'

export interface PoolOptions {
  /** The most connections that are open at once. Default: 10. */
  maxConnections?: number
  /** How long to wait for a connection, new or free. Default: 5 s. */
  connectTimeoutMs?: number
  /** How long to wait for the answer to one query. Default: 5 s. */
  queryTimeoutMs?: number
}

// A query that a lost connection interrupts rejects by itself, and the pool drops the connection. The
// 'error' event adds nothing to that, but would end the process if nobody listened.
function alreadyHandled(): void {}

/** When the login fails on this side, as for want of a password, pg leaves the socket open. */
class TidyClient extends pg.Client {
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
  const { maxConnections = 10, connectTimeoutMs = 5000, queryTimeoutMs = 5000 } = options
  const pool = new pg.Pool({
    connectionString: withFullTlsCheck(url),
    Client: TidyClient,
    max: maxConnections,
    connectionTimeoutMillis: connectTimeoutMs,
    // Only a limit on this side can notice a server that has gone silent.
    query_timeout: queryTimeoutMs,
    // oxlint-disable-next-line typescript/no-misused-promises -- pg awaits it, though its types do not say so.
    onConnect: async (client) => {
      client.on('error', alreadyHandled)
      await configure(client, queryTimeoutMs)
    },
    // A silent server never acknowledges a goodbye, and that must not keep the process alive.
    allowExitOnIdle: true,
  })
  pool.query = ((text: string, values?: unknown[]) => query(pool, text, values)) as pg.Pool['query']
  return pool.on('error', alreadyHandled)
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
