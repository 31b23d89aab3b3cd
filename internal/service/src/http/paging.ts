import { hash } from 'node:crypto'
import { z } from 'zod'
import { Problem } from './problem.ts'

const CHECKSUM_BYTES = 6

/** The query of a list: `limit` from 1 to 200, by default 50, and an optional `cursor`. */
export const pageQuery = z.object({
  limit: z.coerce
    .number({ error: 'must be a whole number from 1 to 200' })
    .int({ abort: true })
    .min(1)
    .max(200)
    .default(50),
  cursor: z.string({ error: 'must be given once' }).optional().describe('The nextCursor of the page before'),
}) satisfies z.ZodType

/** The answer of a list. `nextCursor` is null on the last page. */
export function pageOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; nextCursor: z.ZodNullable<z.ZodString> }> {
  return z.object({ items: z.array(item), nextCursor: z.string().nullable() })
}

/**
 * Wraps a store's position in an opaque cursor. The checksum tells a cursor from a made-up or cut-off one;
 * it is no signature, so a position must grant nothing.
 *
 * @example
 * return { items, nextCursor: next === null ? null : encodeCursor(next) }
 */
export function encodeCursor(position: string): string {
  const checksum: Buffer = hash('sha256', position, 'buffer').subarray(0, CHECKSUM_BYTES)
  return Buffer.concat([checksum, Buffer.from(position)]).toString('base64url')
}

/**
 * The position in a cursor. Throws a 400 problem unless `encodeCursor` made it and it has the given shape.
 *
 * @example
 * const after = cursor === undefined ? undefined : decodeCursor(cursor, /^\d{1,18}$/)
 */
export function decodeCursor(cursor: string, shape: RegExp): string {
  const position: string = Buffer.from(cursor, 'base64url').subarray(CHECKSUM_BYTES).toString()
  if (encodeCursor(position) === cursor && shape.test(position)) return position
  throw new Problem(400, 'The cursor is not from this list. Pass nextCursor unchanged, or leave it out.')
}
