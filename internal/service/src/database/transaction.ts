import type { Pool, PoolClient, QueryResult } from 'pg'
import { isOutage } from './outage.ts'
import { begin } from './connection-settings.ts'

/**
 * Runs `work` on one connection. Commits if it resolves, and rolls back if it rejects.
 *
 * @example
 * await transaction(pool, async (client) => {
 *   await client.query('delete from tokens where user_id = $1', [id])
 *   await client.query('delete from users where id = $1', [id])
 * })
 */
export async function transaction<Result>(
  pool: Pool,
  work: (client: PoolClient) => Promise<Result>,
): Promise<Result> {
  return transactionOn(await pool.connect(), work)
}

/** The same on a connection that is checked out already. This releases it. */
export async function transactionOn<Result>(
  client: PoolClient,
  work: (client: PoolClient) => Promise<Result>,
): Promise<Result> {
  try {
    await begin(client)
    const result: Result = await work(client)
    const { command }: QueryResult = await client.query('commit')
    // After a failed statement Postgres answers a commit with a rollback, and with no error.
    if (command !== 'COMMIT') throw new Error('The transaction was rolled back: a statement in it failed')
    client.release()
    return result
  } catch (error) {
    // Closing the connection rolls back too, without a second wait for a server that does not answer.
    const reusable: boolean = !isOutage(error) && (await rollBack(client))
    client.release(!reusable)
    throw error
  }
}

function rollBack(client: PoolClient): Promise<boolean> {
  return client.query('rollback').then(
    () => true,
    () => false,
  )
}
