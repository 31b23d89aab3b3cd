import { expectDisconnections } from '../server/expect-disconnections.ts'
import { BrokerConnection } from './broker-connection.ts'
import { OpenQueries } from './open-queries.ts'
import type { WorkerSettings } from './protocol.ts'
import { resetUntilClean } from './reset-until-clean.ts'
import { keepDatabase } from './test-leases.ts'
import { type EnvLease, type WorkerState, workerState } from './worker-state.ts'

/** The database behind the `env` option. A worker keeps one, because it may keep a module's client too. */
export class EnvDatabase {
  readonly url: string
  readonly #connection: BrokerConnection
  readonly #queries: OpenQueries

  private constructor({ url, connection, queries }: EnvLease) {
    this.#connection = connection
    this.#queries = queries
    this.url = url
  }

  /** The worker's database, in the migrated state. */
  static async open(settings: WorkerSettings): Promise<EnvDatabase> {
    const state: WorkerState = workerState()
    if (state.env?.token === settings.token) {
      const database = new EnvDatabase(state.env)
      try {
        await database.reset()
        return database
      } catch {
        // Changed migrations have replaced the server, so this worker needs a new database.
      }
    }
    state.env?.connection.close()
    const connection = new BrokerConnection(settings)
    const url = String(await connection.ask({ type: 'lease', resettable: true }))
    const queries = new OpenQueries(Number(URL.parse(url)?.port || 5432))
    state.env = { token: settings.token, url, connection, queries }
    return new EnvDatabase(state.env)
  }

  /** Resolves with whether anything may have changed. */
  reset(): Promise<boolean> {
    return expectDisconnections(() => resetUntilClean(() => this.#resetOnce()))
  }

  keep(test: string): Promise<void> {
    return expectDisconnections(() => keepDatabase(this.#connection, test))
  }

  async #resetOnce(): Promise<unknown> {
    await this.#queries.answered()
    return this.#connection.ask({ type: 'reset' })
  }
}
