// Our settings go in neither the URL nor the start-up message, because poolers refuse those they do not know.
import type { ClientBase } from 'pg'

/** For each connection that goes through a pooler, what every transaction must set. */
const localSettings = new WeakMap<ClientBase, string>()

/**
 * Prepares a new connection. The server must give up on a query too, or abandoned ones pile up behind a lock.
 * Our statements are written for "read committed". At a stricter level, concurrent ones would fail.
 */
export async function configureConnection(client: ClientBase, queryTimeoutMs: number): Promise<void> {
  const timeout = `statement_timeout = ${Math.ceil(queryTimeoutMs)}`
  const { rows } = await client.query('select pg_backend_pid() as pid')
  // Postgres sends its process id at the login. A pooler makes one up, so a mismatch means a pooler.
  if (rows[0].pid === (client as { processID?: number }).processID) {
    await client.query(`set ${timeout}; set default_transaction_isolation = 'read committed'`)
  } else {
    localSettings.set(client, `set local ${timeout}`)
  }
}

/** Whether other clients share this one's session, so that a setting must end with its transaction. */
export const isBehindPooler = (client: ClientBase): boolean => localSettings.has(client)

/** Begins at "read committed". At a stricter level, a replica that waited for a migration would not see it. */
export function begin(client: ClientBase): Promise<unknown> {
  return client.query(`begin isolation level read committed; ${localSettings.get(client) ?? ''}`)
}
