/** A Postgres server for one run. */
export interface Server {
  url: string
  /** Others may use it, so its password is a secret, and our databases must be dropped one by one. */
  shared: boolean
  /** How long a failed test's database can be kept here. */
  keptUntil: string
  /** Saves the server's data as it is now, for later runs. It ends all connections, and may change `url`. */
  save?: () => Promise<void>
  /** In place of `stop`, so that kept databases outlive the run. */
  leaveRunning?: () => void
  stop: () => Promise<unknown>
}

/** For a server that is thrown away after the run. */
export const DISPOSABLE_SETTINGS: Record<string, string | number> = {
  fsync: 'off',
  full_page_writes: 'off',
  // It would change the planner's statistics at a moment that no test chose.
  autovacuum: 'off',
  max_connections: 300,
  max_prepared_transactions: 20,
  max_wal_size: '64MB',
}
