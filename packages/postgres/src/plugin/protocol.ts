// What a test's worker and vitest's main process, which holds the databases, say to each other.

/** The plugin hands this to each project's workers. */
export interface WorkerSettings {
  port: number
  /** Names the project. It is random, so other users of the machine cannot ask for a database. */
  token: string
  env: string | undefined
  keepFailed: boolean
  /** A project of unit tests, which gets no database that it does not ask for. */
  isUnit: boolean
}

export const SETTINGS_KEY = 'testlevels:postgres'

/** A connection holds one database at most, from `lease` until `release` or until it closes. */
export type Request =
  | { type: 'prepare' | 'reset' | 'keep' | 'release' }
  | { type: 'lease'; empty?: boolean; resettable?: boolean }

export type Reply = { value?: string | boolean } | { error: { name: string; message: string } }
