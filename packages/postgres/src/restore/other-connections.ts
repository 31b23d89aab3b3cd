// The connections to a database, other than the cleaner's own.
import { sleep, systemClock, withTimeout } from '@testlevels/runtime'
import type pg from 'pg'
import { POSITION, type WalPosition } from './written-files.ts'

/** How long to wait for a lock, or for connections to end or fall idle. After that the database is replaced. */
export const WAIT_LIMIT_MS = 500

/** Most waits are over in a few milliseconds, so the pauses begin at one and grow to this. */
const MAX_PAUSE_MS = 10

const OWN_OID = '(select oid from pg_database where datname = current_database())'

/** A connection that is still logging in shows only by its lock on the database, so that is read first. */
const END = `
  select count(ended) > 0 as "isBusy" from (
    select pg_terminate_backend(pid) as ended from pg_lock_status()
      where locktype = 'object' and classid = 'pg_database'::regclass and objid = ${OWN_OID} and pid <> pg_backend_pid()
    union all
    select pg_terminate_backend(pid) from pg_stat_get_activity(null) where datid = ${OWN_OID} and pid <> pg_backend_pid()
  ) as others`

const ACTIVITY = `
  select array_agg((pid, state_change) order by pid)::text as activity, bool_or(state <> 'idle') as "isRunning"
  from pg_stat_get_activity(null) where datid = own.database and pid <> pg_backend_pid() and backend_type = 'client backend'`

/** The position is read first, so whatever was written before it has ended if nobody is busy. */
const IDLE = `
  with own as materialized (${POSITION})
  select position, database, activity,
    "isRunning" or exists (select from pg_lock_status() l where locktype = 'advisory' and l.database = own.database) as "isBusy"
  from own, lateral (${ACTIVITY}) as others`

/** A moment at which no connection had a query, a transaction or an advisory lock. */
export interface IdleMoment extends WalPosition {
  /** Changes when a connection opens, closes or runs a query. */
  activity: string | null
}

export async function endOthers(client: pg.Client): Promise<void> {
  await repeatWhileBusy(client, { name: 'end-others', text: END })
}

export async function othersIdle(client: pg.Client): Promise<IdleMoment> {
  const { position, database, activity } = await repeatWhileBusy(client, { name: 'others-idle', text: IDLE })
  return { position: Number(position), database: Number(database), activity }
}

export async function haveWorkedSince(
  client: pg.Client,
  { database, activity }: IdleMoment,
): Promise<boolean> {
  const text = `select activity from (select $1::oid as database) as own, lateral (${ACTIVITY}) as others`
  return (await client.query({ name: 'activity', text, values: [database] })).rows[0].activity !== activity
}

function repeatWhileBusy(client: pg.Client, query: pg.QueryConfig): Promise<pg.QueryResultRow> {
  return withTimeout({ clock: systemClock, timeoutMs: WAIT_LIMIT_MS }, async (signal) => {
    for (let pauseMs = 1; ; pauseMs = Math.min(pauseMs * 1.2, MAX_PAUSE_MS)) {
      const row: pg.QueryResultRow = (await client.query(query)).rows[0]
      if (!row.isBusy) return row
      await sleep(systemClock, pauseMs, signal)
    }
  })
}
