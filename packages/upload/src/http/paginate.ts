import { decodeCursor, encodeCursor } from '@testlevels/service/http'
import type { Page, PageRequest, Position } from '../core/pagination.ts'

/** Answers a list request: from its cursor to a position, and from the next position to a cursor. */
export async function paginate<Item>(
  { limit, cursor }: { limit: number; cursor?: string | undefined },
  list: (page: PageRequest) => Promise<Page<Item>>,
): Promise<{ items: Item[]; nextCursor: string | null }> {
  const { items, next } = await list({ limit, after: cursor === undefined ? undefined : positionOf(cursor) })
  return { items, nextCursor: next ? encodeCursor(`${next.time}.${next.serial}`) : null }
}

function positionOf(cursor: string): Position {
  const [time, serial] = decodeCursor(cursor, /^\d{1,14}\.\d{1,15}$/).split('.')
  return { time: Number(time), serial: Number(serial) }
}
