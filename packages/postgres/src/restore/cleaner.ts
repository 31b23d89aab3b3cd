import { sleep, systemClock, withTimeout } from '@testlevels/runtime'
import type pg from 'pg'
import type { CloneCleaner } from '../pool/clone-store.ts'
import { connect } from '../server/connect.ts'
import { isPrivileged, type Role } from '../server/role.ts'
import type { Baseline, Relation, Sequence } from './baseline.ts'
import { ChangeFinder, type Changes } from './change-finder.ts'
import { DEFINITIONS } from './fingerprints.ts'
import { readBaseline } from './read-baseline.ts'
import {
  dropSequenceCaches,
  type RestoreContext,
  restoreAllTables,
  restoreTables,
  setSequences,
} from './restore-tables.ts'
import { mayBeIn } from './wal-pages.ts'
import { filesWrittenSince, type WalPosition, currentWalPosition } from './written-files.ts'

/** After more writes than this, indexes have grown, and a clone is the quicker way too. */
const MAX_WRITES = 20_000

/** How long to wait for a lock, or for connections to end or fall idle. After that the database is replaced. */
const WAIT_LIMIT_MS = 500

// Whatever the database's own settings are, rows must be read whole, and as text that reads back the same.
const SESSION = `set row_security = off; set extra_float_digits = 3; set datestyle = iso; set intervalstyle = postgres;
  set array_nulls = on; set xmloption = content; set statement_timeout = '60s'; set jit = off;
  set default_transaction_read_only = off; set default_transaction_isolation = 'read committed';
  set synchronous_commit = off; set plan_cache_mode = force_generic_plan; set max_parallel_workers_per_gather = 0`

const PRIVILEGED_SESSION = `set session_replication_role = replica; set stats_fetch_consistency = none;
  set idle_session_timeout = 0; set client_min_messages = error`

const OWN_OID = '(select oid from pg_database where datname = current_database())'

/** A connection that is still logging in shows only by its lock on the database, so that is read first. */
const END_OTHERS = `
  select pg_terminate_backend(pid) from pg_lock_status()
    where locktype = 'object' and classid = 'pg_database'::regclass and objid = ${OWN_OID} and pid <> pg_backend_pid()
  union all
  select pg_terminate_backend(pid) from pg_stat_get_activity(null) where datid = ${OWN_OID} and pid <> pg_backend_pid()`

const BUSY_OTHERS = `
  select pid from pg_stat_get_activity(null)
    where datid = ${OWN_OID} and pid <> pg_backend_pid() and backend_type = 'client backend' and state <> 'idle'
  union all
  select pid from pg_lock_status() where locktype = 'advisory' and database = ${OWN_OID}`

async function openSession(url: string, role: Role): Promise<pg.Client> {
  const client: pg.Client = await connect(url, {
    lock_timeout: WAIT_LIMIT_MS,
    application_name: 'testlevels',
  })
  await client
    .query(isPrivileged(role) ? `reset role; ${SESSION}; ${PRIVILEGED_SESSION}` : SESSION)
    .catch(async (error) => {
      await client.end()
      throw error
    })
  return client
}

/** A connection to one database that puts it back in the migrated state. Whenever in doubt, it rejects. */
export class Cleaner implements CloneCleaner {
  /** False once tables or sequences have new files, which pg_class shows. */
  equalsClone = true
  readonly #context: RestoreContext
  readonly #finder: ChangeFinder
  /** The last moment at which the database was clean, with nobody else connected. */
  #cleanAt: WalPosition | undefined

  private constructor(client: pg.Client, role: Role, baseline: Baseline) {
    this.#context = { client, baseline, serverVersion: role.serverVersion, privileged: isPrivileged(role) }
    this.#finder = new ChangeFinder(client, baseline, isPrivileged(role))
  }

  static async open(url: string, role: Role, baseline: Baseline): Promise<Cleaner> {
    return new Cleaner(await openSession(url, role), role, baseline)
  }

  /** Reads the baseline from a fresh clone, and leaves the clone's statistics as they were. */
  static async readBaseline(url: string, role: Role): Promise<Baseline> {
    const client: pg.Client = await openSession(url, role)
    try {
      const baseline: Baseline = await readBaseline(client, isPrivileged(role))
      if (isPrivileged(role)) await resetStatistics(client)
      return baseline
    } finally {
      await client.end()
    }
  }

  /** Gives the database a name that the last test does not know, and ends that test's connections. */
  async renameAndDisconnect(newName: string): Promise<void> {
    // ALTER DATABASE cannot rename a database that this connection is open to, and a new connection costs
    // more than all the rest. The name is only read at login.
    await this.#context.client.query(
      `update pg_database set datname = '${newName}' where datname = current_database()`,
    )
    await this.#waitForNoRows('end-others', END_OTHERS)
  }

  /** Restores a database that has no other connections. */
  async restore(): Promise<void> {
    const { client, baseline } = this.#context
    const files: Set<number> | undefined = this.#cleanAt && (await filesWrittenSince(client, this.#cleanAt))
    const changes: Changes = await (files ? this.#finder.findIn(files) : this.#finder.findAll())
    if (!canRestoreTables(changes)) throw new Error('More than rows has changed')
    await this.#restoreTables(changes.relations)
    // Once it has been set, a sequence logs its very next use.
    await this.#finish(baseline.sequences.filter((each) => !files || mayBeIn(files, each)))
    this.#cleanAt = await currentWalPosition(client)
  }

  /** Restores the database while idle connections stay open. Resolves with whether anything had changed. */
  async restoreInUse(): Promise<boolean> {
    const { client, baseline, privileged } = this.#context
    await this.#waitForNoRows('busy-others', BUSY_OTHERS)
    const changes: Changes = await this.#finder.findAll()
    const changed: boolean = changes.rows || changes.properties || changes.estimates
    if (privileged ? canRestoreTables(changes) : !changed) {
      await this.#restoreTables(changes.relations)
    } else {
      const onlyStorage: boolean = changes.relations.every(
        ({ seed, name }) => seed || name === 'pg_catalog.pg_class',
      )
      const sameTables: boolean =
        onlyStorage && (await client.query(DEFINITIONS)).rows[0].fingerprint === baseline.definitions
      if (changes.properties || !sameTables || !baseline.allTables)
        throw new Error('More than rows has changed')
      this.#finder.markClean(baseline.relations, await restoreAllTables(this.#context, baseline.allTables))
      this.equalsClone = false
    }
    if (baseline.sequences.some(({ cached }) => cached)) {
      this.#finder.markClean([], await dropSequenceCaches(this.#context))
      this.equalsClone = false
    }
    await this.#finish(baseline.sequences)
    return changed
  }

  end(): Promise<void> {
    return this.#context.client.end()
  }

  async #restoreTables(tables: Relation[]): Promise<void> {
    if (tables.length > 0) this.#finder.markClean(tables, await restoreTables(this.#context, tables))
  }

  async #finish(sequences: Sequence[]): Promise<void> {
    const { client, privileged } = this.#context
    await client.query(setSequences(sequences))
    if (privileged) await resetStatistics(client)
  }

  #waitForNoRows(name: string, text: string): Promise<void> {
    return withTimeout({ clock: systemClock, timeoutMs: WAIT_LIMIT_MS }, async (signal) => {
      while ((await this.#context.client.query({ name, text })).rows.length > 0)
        await sleep(systemClock, 1, signal)
    })
  }
}

function canRestoreTables({ relations, writes, properties, estimates }: Changes): boolean {
  return (
    !properties &&
    !estimates &&
    writes <= MAX_WRITES &&
    relations.every(({ seed }) => seed && !seed.hasTriggers)
  )
}

/** Sets the counters of pg_stat_user_tables and its like to zero. This connection's own counts go in first. */
async function resetStatistics(client: pg.Client): Promise<void> {
  await client.query('select pg_stat_force_next_flush()')
  await client.query('select pg_stat_reset()')
}
