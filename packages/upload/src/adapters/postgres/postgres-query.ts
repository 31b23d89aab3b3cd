import { isOutage } from '@testlevels/service/database'
import type { Pool, PoolClient } from 'pg'
import { UnavailableError } from '../../core/errors.ts'
import { type Page, pageOf, type PageRequest, type Positioned } from '../../core/pagination.ts'

/** Runs one statement and returns its rows. */
export type Query = <Result>(sql: string, values: unknown[]) => Promise<Result[]>

/** The time is selected as a number, because pg cannot read a timestamp in every DateStyle. */
export const CREATED_AT = '(extract(epoch FROM created_at) * 1000)::bigint AS "createdAt"'

/** An item as it is selected with `CREATED_AT`. */
export type Row<Item> = Omit<Item, 'createdAt'> & { createdAt: string }

export function withDate<Item>(row: Row<Item>): Item {
  return { ...row, createdAt: new Date(Number(row.createdAt)) } as Item
}

export function throwDatabaseError(cause: unknown): never {
  throw isOutage(cause)
    ? new UnavailableError('The database is unavailable. Try again shortly.', { cause })
    : cause
}

export function queryOn(connection: Pool | PoolClient): Query {
  return async (sql, values) => (await connection.query(sql, values).catch(throwDatabaseError)).rows
}

/** A page of one owner's rows. It seeks in the index, so the last page costs what the first does. */
export async function selectPage<Item extends { createdAt: Date }>(
  query: Query,
  { table, columns }: { table: 'upload_images' | 'upload_audit'; columns: string },
  owner: string,
  { limit, after }: PageRequest,
): Promise<Page<Item>> {
  const rows: (Row<Item> & { serial: string })[] = await query(
    `SELECT serial, ${columns} FROM ${table}
     WHERE owner = $1 AND (created_at, serial) < ($2, $3)
     ORDER BY created_at DESC, serial DESC LIMIT $4`,
    [owner, after ? new Date(after.time) : 'infinity', after?.serial ?? 0, limit + 1],
  )
  const positioned: Positioned<Item>[] = rows.map(({ serial, ...row }) => ({
    item: withDate(row as unknown as Row<Item>),
    position: { time: Number(row.createdAt), serial: Number(serial) },
  }))
  return pageOf(positioned, limit)
}
