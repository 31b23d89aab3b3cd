import type { WorkerSettings } from './protocol.ts'
import { expectDisconnections } from '../server/expect-disconnections.ts'
import { BrokerConnection } from './broker-connection.ts'
import { OpenQueries } from './open-queries.ts'
import { keepDatabase } from './test-leases.ts'
import { type EnvLease, type WorkerState, workerState } from './worker-state.ts'

/** A program that never stops writing would otherwise keep the next test from starting. */
const MAX_RESETS = 10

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
      // This fails if changed migrations have replaced the server.
      if (
        await database.reset().then(
          () => true,
          () => false,
        )
      )
        return database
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
    return expectDisconnections(async () => {
      const first: unknown = await this.#resetOnce()
      // A query that the reset has ended may have had others waiting behind it.
      let changed: unknown = first
      for (let resets = 1; changed && resets < MAX_RESETS; resets++) changed = await this.#resetOnce()
      return first !== false
    })
  }

  keep(test: string): Promise<void> {
    return expectDisconnections(() => keepDatabase(this.#connection, test))
  }

  async #resetOnce(): Promise<unknown> {
    await this.#queries.answered()
    return this.#connection.ask({ type: 'reset' })
  }
}
