import type { Socket } from 'node:net'
import pg from 'pg'

type Callback = (...results: never[]) => void

/**
 * A connection that can pass from one test's pool to the next one's. A new connection, with its cold caches,
 * costs more than a schema and its tables do, and unlike a database, a schema can be changed on an old one.
 */
export class ReusableClient extends pg.Client {
  #opened = false
  #spare = false

  get #socket(): Socket {
    return this.connection.stream as Socket
  }

  /** Wipes the session: settings, locks, temporary tables, statements. From now on `end` leaves it open. */
  async retire(): Promise<void> {
    await this.query('discard all')
    // pg keeps its own list of the statements that the server has now forgotten.
    Object.assign(this.connection, { parsedStatements: {}, submittedNamedStatements: {} })
    this.#spare = true
  }

  /** Points it at another schema. Resolves with false if the connection was lost while it waited. */
  async reassign(schema: string): Promise<boolean> {
    this.#spare = false
    this.#socket.ref()
    try {
      await this.query(`set search_path = ${schema}; set application_name = ${schema}`)
      return true
    } catch {
      await this.end()
      return false
    }
  }

  override connect(): Promise<this>
  override connect(callback: Callback): void
  override connect(callback?: Callback): unknown {
    if (this.#opened && callback) return process.nextTick(callback)
    this.#opened = true
    return super.connect(callback as () => void)
  }

  override end(): Promise<void>
  override end(callback: Callback): void
  override end(callback?: Callback): unknown {
    if (!this.#spare) return super.end(callback as () => void)
    this.removeAllListeners().on('error', () => {})
    this.#socket.unref()
    return callback?.()
  }
}

/** What a pool makes its connections with: `spare` is the first, and the rest are new. */
export function startingWith(spare: ReusableClient | undefined): typeof pg.Client {
  const unused: ReusableClient[] = spare ? [spare] : []
  return new Proxy(ReusableClient, { construct: (_, [config]) => unused.pop() ?? new ReusableClient(config) })
}
