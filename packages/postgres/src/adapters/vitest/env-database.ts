import type { WorkerSettings } from '../../core/protocol.ts'
import { expectDisconnections } from '../expect-disconnections.ts'
import { BrokerConnection } from './broker-connection.ts'
import { keepDatabase } from './test-leases.ts'
import { type WorkerState, workerState } from './worker-state.ts'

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

  /** Resolves with whether anything had changed. */
  async reset(): Promise<boolean> {
    return (await expectDisconnections(() => this.#connection.ask({ type: 'reset' }))) === true
  }

  keep(test: string): Promise<void> {
    return expectDisconnections(() => keepDatabase(this.#connection, test))
  }
}
