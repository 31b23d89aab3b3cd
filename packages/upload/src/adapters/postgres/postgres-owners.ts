// What a change of USERS_URL means for the images that are already stored.
import type { Query } from './postgres-query.ts'
import { SINGLE_OWNER } from '../single-owner.ts'

const BATCH = 1000

/** A warning, if there are images that no caller can see with the service set up this way. */
export async function hiddenImagesWarning(query: Query, hasUsers: boolean): Promise<string | undefined> {
  // The least and the greatest come straight from the index, however many images there are.
  const [found] = await query<{ ofSingleOwner: boolean; ofUsers: boolean | null }>(
    `SELECT (SELECT min(owner) FROM upload_images WHERE owner >= $1) = $1 AS "ofSingleOwner",
            min(owner) <> $1 OR max(owner) <> $1 AS "ofUsers" FROM upload_images`,
    [SINGLE_OWNER],
  )
  if (hasUsers && found?.ofSingleOwner) {
    return 'Images uploaded before USERS_URL was set are hidden. Give them to a user with `upload-service hand-over`'
  }
  if (!hasUsers && found?.ofUsers)
    return 'Images that belong to users are hidden until USERS_URL is set again'
  return undefined
}

/** Gives the single owner's images and audit entries to a user, and counts the images. */
export async function handOver(query: Query, userId: string): Promise<number> {
  await moveRows(query, 'upload_audit', 'serial', userId)
  // The images go last, so that the warning stays until an interrupted hand-over is finished.
  return moveRows(query, 'upload_images', 'id', userId)
}

/** It works in batches, because one statement for a large table would pass the time limit. */
async function moveRows(query: Query, table: string, key: string, userId: string): Promise<number> {
  for (let moved = 0; ;) {
    const { length } = await query(
      `UPDATE ${table} SET owner = $2 WHERE owner = $1 AND owner <> $2
       AND ${key} IN (SELECT ${key} FROM ${table} WHERE owner = $1 LIMIT ${BATCH}) RETURNING 1`,
      [SINGLE_OWNER, userId],
    )
    if (length === 0) return moved
    moved += length
  }
}
