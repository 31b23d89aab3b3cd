import { randomBytes } from 'node:crypto'
import pg from 'pg'
import { cloneStrategy } from './clone-strategy.ts'
import { connect, withConnection } from './connect.ts'
import { withDatabase, withoutPassword } from './database-url.ts'
import { connectionName, databaseName, RUN_DATABASE } from './names.ts'
import { refusePooler } from './refuse-pooler.ts'
import { checkRole, type Role } from './role.ts'
import type { Server } from './server.ts'

const ROLE = `select rolname as name, quote_ident(rolname) as quoted, rolsuper as superuser,
  rolsuper or rolcreatedb as "canCreate", current_setting('server_version_num')::int / 10000 as "serverVersion",
  current_setting('fsync')::bool as fsync, current_setting('autovacuum')::bool as autovacuum
  from pg_roles where rolname = current_user`

/** A server may have short limits for its other users. This connection idles through a whole run. */
const SESSION = `select set_config('application_name', $1, false), set_config('statement_timeout', '15min', false),
  set_config('lock_timeout', '0', false),
  case when current_setting('idle_session_timeout', true) is not null then set_config('idle_session_timeout', '0', false) end`

const LEFTOVERS = `
  select name, "isLogin" from (
    select datname, false from pg_database where pg_get_userbyid(datdba) = current_user
    union all
    select pg_get_userbyid(roleid), true from pg_auth_members where pg_get_userbyid(member) = current_user
  ) as found (name, "isLogin"), substring(name from $1) as run
  where run is not null and name <> all($3) and case when $4 then run = $2
    else not exists (select from pg_stat_activity where strpos(application_name, run) > 0) end
  order by "isLogin"`

/** Makes and drops one run's databases. While its connection is open, other runs leave them alone. */
export class Admin {
  readonly server: Server
  readonly role: Role
  readonly #run: string
  readonly #reconnect: () => Promise<pg.Client>
  #client: pg.Client
  #ended = false
  #names = 0
  #lastQuery: Promise<unknown> = Promise.resolve()

  private constructor(
    server: Server,
    client: pg.Client,
    role: Role,
    run: string,
    reconnect: () => Promise<pg.Client>,
  ) {
    this.server = server
    this.#client = client
    this.role = role
    this.#run = run
    this.#reconnect = reconnect
  }

  static async connect(server: Server, templateVersions?: string): Promise<Admin> {
    const where = `Postgres at ${withoutPassword(server.url)}`
    const run: string = randomBytes(8).toString('hex')
    const open = async (): Promise<pg.Client> => {
      const client: pg.Client = await connect(server.url).catch((cause: NodeJS.ErrnoException) => {
        throw new Error(`Cannot connect to ${where}: ${cause.message || cause.code}`, { cause })
      })
      try {
        await refusePooler(client, server.url, where)
        await client.query(SESSION, [connectionName(run, templateVersions)])
        return client
      } catch (error) {
        await client.end()
        throw error
      }
    }
    const client: pg.Client = await open()
    try {
      const role: Role = (await client.query(ROLE)).rows[0]
      checkRole(role, where)
      return new Admin(server, client, role, run, open)
    } catch (error) {
      await client.end()
      throw error
    }
  }

  /** Callers take turns on the one connection. */
  query<Row extends pg.QueryResultRow>(sql: string, values?: unknown[]): Promise<Row[]> {
    const rows: Promise<Row[]> = this.#lastQuery.then(async () => {
      // A test of an outage may have ended every connection on the server.
      if (!this.#ended && this.#client.connection.stream.destroyed) this.#client = await this.#reconnect()
      return (await this.#client.query(sql, values)).rows
    })
    this.#lastQuery = rows.catch(() => {})
    return rows
  }

  newName(): string {
    return databaseName(this.#run, ++this.#names)
  }

  urlOf(name: string): string {
    return withDatabase(this.server.url, name)
  }

  /** Resolves with the oid of the new database. `clauses` are more of CREATE DATABASE. */
  async clone(template: string, name: string, clauses = ''): Promise<string> {
    const strategy: string = cloneStrategy(this.server, this.role)
    await this.query(`create database ${name} template ${template} ${clauses} ${strategy}`)
    const [created] = await this.query('select oid from pg_database where datname = $1', [name])
    return created?.oid
  }

  /** Ends the connections to a database. The query reads no table, because a connection could hold a lock on it. */
  async disconnect(oid: string): Promise<void> {
    await this.query(
      `select pg_terminate_backend(pid) from pg_stat_get_activity(null)
       where datid = $1 and backend_type = 'client backend'`,
      [oid],
    )
  }

  /** Never rejects: a database that cannot be dropped harms no test, and the next run tries again. */
  async drop(name: string): Promise<void> {
    const drop = (): Promise<unknown> => this.query(`drop database if exists ${name} with (force)`)
    try {
      await drop().catch(() => this.#unblock(name).then(drop))
    } catch (error) {
      console.error(`Postgres: cannot drop the database ${name}: ${(error as Error).message}`)
    }
  }

  /** Drops the databases and logins of runs that have ended, and with `own` this run's too, but for those in `kept`. */
  async dropLeftovers({ own = false, kept = [] }: { own?: boolean; kept?: string[] } = {}): Promise<void> {
    const rows: { name: string; isLogin: boolean }[] = await this.query(LEFTOVERS, [
      RUN_DATABASE,
      this.#run,
      kept,
      own,
    ])
    for (const { name, isLogin } of rows) {
      // A login that cannot be dropped harms no test either.
      await (isLogin ? this.query(`drop role if exists ${name}`).catch(() => {}) : this.drop(name))
    }
  }

  end(): Promise<void> {
    this.#ended = true
    return this.#client.end()
  }

  /** Even with FORCE, Postgres drops no template, and no database that has a prepared transaction. */
  async #unblock(name: string): Promise<void> {
    await this.query(`alter database ${name} is_template false allow_connections true connection limit -1`)
    await this.query(`alter database ${name} reset all`)
    await withConnection(this.urlOf(name), async (client) => {
      const { rows } = await client.query('select gid from pg_prepared_xacts where database = $1', [name])
      for (const { gid } of rows) await client.query(`rollback prepared ${pg.escapeLiteral(gid)}`)
    })
  }
}
