import type { DatabaseOptions } from '../options.ts'
import type { BrokerConnection } from './broker-connection.ts'
import type { OpenQueries } from './open-queries.ts'

/** What the set-up file offers to the test file that is running. */
export interface CurrentFile {
  prepare: () => Promise<void>
  lease: (options: DatabaseOptions) => Promise<string>
}

/** The database of the `env` option, for the project that `token` names. */
export interface EnvLease {
  token: string
  url: string
  connection: BrokerConnection
  queries: OpenQueries
}

export interface WorkerState {
  file?: CurrentFile
  env?: EnvLease
}

const KEY: symbol = Symbol.for('testlevels:postgres')

/** The state is stored on `process`, because vitest may load this module more than once in a worker. */
export function workerState(): WorkerState {
  return ((process as unknown as Record<symbol, WorkerState>)[KEY] ??= {})
}
