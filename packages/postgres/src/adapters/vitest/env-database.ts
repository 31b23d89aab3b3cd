import type { WorkerSettings } from '../../core/protocol.ts'
import { expectDisconnections } from '../expect-disconnections.ts'
import { BrokerConnection } from './broker-connection.ts'
import { keepDatabase } from './test-leases.ts'
import { type WorkerState, workerState } from './worker-state.ts'

/** A program that never stops writing would otherwise keep the next test from starting. */
const MAX_RESETS = 10

/** The database behind the `env` option. A worker keeps one, because it may keep a module's client too. */
export class EnvDatabase {
  readonly url: string
  readonly #connection: BrokerConnection

  private constructor(connection: BrokerConnection, url: string) {
    this.#connection = connection
    this.url = url
  }

  /** The worker's database, in the migrated state. */
  static async open(settings: WorkerSettings): Promise<EnvDatabase> {
    const state: WorkerState = workerState()
    if (state.env?.token === settings.token) {
      const database = new EnvDatabase(state.env.connection, state.env.url)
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
    state.env = { token: settings.token, connection, url }
    return new EnvDatabase(connection, url)
  }

  /** Resolves with whether anything may have changed. */
  reset(): Promise<boolean> {
    return expectDisconnections(async () => {
      const first: unknown = await this.#connection.ask({ type: 'reset' })
      // The last test's queries may still wait in a pool, so go on until a reset finds nothing to do.
      let changed: unknown = first
      for (let resets = 1; changed && resets < MAX_RESETS; resets++) {
        changed = await this.#connection.ask({ type: 'reset' })
      }
      return first !== false
    })
  }

  keep(test: string): Promise<void> {
    return expectDisconnections(() => keepDatabase(this.#connection, test))
  }
}
