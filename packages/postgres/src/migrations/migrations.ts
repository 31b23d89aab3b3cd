/** A project's migrations as they are now. */
export interface Migrations {
  /** A hash that stays the same when they are edited. */
  project: string
  /** A hash of all that they depend on. Undefined if that is not known, so that their result is not kept. */
  version: string | undefined
  /** Migrates the database at `url`. Rejects with a `MigrationError`. */
  run: (url: string) => Promise<void>
}
