import type pg from 'pg'
import { onTestFinished } from 'vitest'
import { connect, withConnection } from '../src/server/connect.ts'

/** Runs SQL on a connection of its own, and returns the rows of its last statement. */
export function query(url: string, sql: string): Promise<pg.QueryResultRow[]> {
  return withConnection(url, async (client) => [await client.query(sql)].flat().at(-1)?.rows ?? [])
}

/** A connection that stays open until the test ends. */
export async function openConnection(url: string): Promise<pg.Client> {
  const client: pg.Client = await connect(url)
  onTestFinished(() => client.end())
  return client
}

/** "answers", or the code of the error that a query gets. */
export function answerOf(url: string): Promise<string> {
  return query(url, 'select').then(
    () => 'answers',
    ({ code }) => code,
  )
}

/** Whether the server says that it has no such database. */
export async function isGone(url: string): Promise<boolean> {
  return (await answerOf(url)) === '3D000'
}
