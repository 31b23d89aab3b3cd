import { discard } from './discard.ts'
import { UnavailableError } from './errors.ts'
import type { LocalFile } from './file-store.ts'
import { type Image, originalKey, thumbnailKey } from './image.ts'
import type { Parts } from './parts.ts'

export interface Accepted {
  owner: string
  details: Omit<Image, 'createdAt'>
  original: LocalFile
  thumbnail: Uint8Array
}

/**
 * Stores an accepted upload, wholly or not at all: first the reservation, then the files, and last the
 * record with its audit entry. Nobody sees an image before that commit, and by then its files are safe.
 */
export async function keep(upload: Accepted, signal: AbortSignal, parts: Parts): Promise<Image> {
  const { owner, details } = upload
  const { id, name } = details
  const { catalog, clock, writers, warn } = parts
  let mayBeCommitted = false

  await catalog.records.reserve(id, writers.self)
  try {
    await storeFiles(upload, parts)
    signal.throwIfAborted()
    return await catalog.transaction(async ({ records, audit }) => {
      const image: Image = { ...details, createdAt: clock.date() }
      if (!(await records.add(owner, image))) {
        throw new UnavailableError('The upload took so long that it was given up. Send it again.')
      }
      await audit.append(owner, { action: 'upload', imageId: id, name, createdAt: image.createdAt })
      mayBeCommitted = true
      return image
    })
  } catch (error) {
    try {
      const committed: Image | undefined = mayBeCommitted ? await outcome(owner, id, parts) : undefined
      if (committed) return committed
      await discard(id, parts)
    } catch (cause) {
      warn(`Left the files of upload ${id} to a sweep`, cause)
    }
    throw error
  }
}

async function storeFiles({ details, original, thumbnail }: Accepted, { files }: Parts): Promise<void> {
  const writes: Promise<void>[] = [
    files.put(originalKey(details.id), original),
    files.put(thumbnailKey(details.id), thumbnail),
  ]
  // Both must have ended before a failure is cleaned up, or the slower one would land afterwards.
  await Promise.allSettled(writes)
  await Promise.all(writes)
}

/** Finds out what became of a commit. It may still be on its way, so it is first barred from landing later. */
async function outcome(owner: string, id: string, { catalog }: Parts): Promise<Image | undefined> {
  await catalog.records.abandon(id)
  return catalog.records.find(owner, id)
}
