import type { Migrations } from '../migrations/migrations.ts'
import { EMPTY_TEMPLATE, ensureTemplate, type Template } from '../migrations/template.ts'
import type { DatabaseOptions } from '../options.ts'
import { Admin } from '../server/admin.ts'
import { findServer } from '../server/find-server.ts'
import type { Server } from '../server/server.ts'
import { type Clone, DatabasePool } from './database-pool.ts'
import { KeptDatabases } from './kept-databases.ts'
import { clonesOf } from './template-clones.ts'

/** One database, from the moment that it is handed out until it is released. */
export interface Lease {
  url: string
  /** Puts the migrated state back under the same URL. Resolves with whether anything had changed, if known. */
  reset: () => Promise<boolean | undefined>
  /** Keeps the database as it is for debugging, and resolves with a message that says how to connect. */
  keep: () => Promise<string>
  release: () => Promise<void>
}

export interface LeaseOptions extends DatabaseOptions {
  /** Several tests will use the URL in turn, with a `reset` between them. */
  resettable?: boolean
}

/** A server with a migrated template, and the databases that are cloned from it. */
export class MigratedServer {
  readonly #admin: Admin
  readonly #migrated: DatabasePool
  readonly #empty: DatabasePool
  readonly #kept: KeptDatabases
  readonly #pending = new Set<Promise<unknown>>()
  #stopped: Promise<void> | undefined

  private constructor(admin: Admin, template: string) {
    this.#admin = admin
    this.#migrated = new DatabasePool(clonesOf(template, admin))
    this.#empty = new DatabasePool(clonesOf(EMPTY_TEMPLATE, admin))
    this.#kept = new KeptDatabases(admin.server)
  }

  static async start(migrations: Migrations, find: typeof findServer = findServer): Promise<MigratedServer> {
    const { project, version } = migrations
    const server: Server = await find(version && `${project} ${version}`)
    let admin: Admin | undefined
    try {
      admin = await Admin.connect(server, version)
      await admin.dropLeftovers()
      const template: Template = await ensureTemplate(admin, migrations)
      // Saved before any test runs, so that a role that a test makes does not reach the next run.
      if (template.isNew && version && server.save) {
        await admin.end()
        await server.save()
        admin = await Admin.connect(server, version)
      }
      return new MigratedServer(admin, template.name)
    } catch (error) {
      await admin?.end()
      await server.stop()
      throw error
    }
  }

  /** Does now the work that would otherwise slow the first lease. */
  prepare(): Promise<void> {
    return this.#track(this.#migrated.prepare())
  }

  async lease({ empty = false, resettable = false }: LeaseOptions = {}): Promise<Lease> {
    if (this.#stopped) throw new Error('This Postgres has been stopped')
    const pool: DatabasePool = empty ? this.#empty : this.#migrated
    const clone: Clone = await this.#track(pool.acquire({ resettable }))
    let released: Promise<void> | undefined
    return {
      url: this.#admin.urlOf(clone.name),
      reset: () => this.#track(pool.reset(clone)),
      keep: () =>
        this.#kept.keep(async () => {
          const name: string = await this.#track(pool.setAside(clone, { replace: resettable }))
          if (!resettable) released = Promise.resolve()
          return name
        }),
      release: async () => (released ??= this.#stopped ? undefined : this.#track(pool.release(clone))),
    }
  }

  /** Resolves once nothing is left to do for the databases that have been released. */
  async settled(): Promise<void> {
    await Promise.all([this.#migrated.settled(), this.#empty.settled()])
  }

  /** Removes every database but the template and the kept ones, and stops the server if it is this run's own. */
  stop(): Promise<void> {
    return (this.#stopped ??= this.#stop())
  }

  async #stop(): Promise<void> {
    const { server } = this.#admin
    await Promise.allSettled(this.#pending)
    try {
      await Promise.all([this.#migrated.end(), this.#empty.end()])
      if (server.shared) await this.#admin.dropLeftovers({ own: true, kept: this.#kept.names })
    } finally {
      await this.#admin.end()
      if (this.#kept.names.length > 0 && server.leaveRunning) server.leaveRunning()
      else await server.stop()
    }
  }

  #track<Result>(work: Promise<Result>): Promise<Result> {
    this.#pending.add(work)
    return work.finally(() => this.#pending.delete(work))
  }
}
