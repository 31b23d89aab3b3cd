import { deleteFiles } from './delete-files.ts'
import { UnavailableError } from './errors.ts'
import type { LocalFile } from './file-store.ts'
import { type Image, originalKey, thumbnailKey } from './image.ts'
import type { Dependencies } from './dependencies.ts'

export interface ValidatedUpload {
  owner: string
  details: Omit<Image, 'createdAt'>
  original: LocalFile
  thumbnail: Uint8Array
}

/**
 * Stores an accepted upload, wholly or not at all: first the reservation, then the files, and last the
 * record with its audit entry. Nobody sees an image before that commit, and by then its files are safe.
 */
export async function storeUpload(
  upload: ValidatedUpload,
  signal: AbortSignal,
  dependencies: Dependencies,
): Promise<Image> {
  const { owner, details } = upload
  const { id, name } = details
  const { metadata, clock, writers, warn } = dependencies
  let mayBeCommitted = false

  await metadata.images.reserve(id, writers.self)
  try {
    await storeFiles(upload, dependencies)
    signal.throwIfAborted()
    return await metadata.transaction(async ({ images, audit }) => {
      const image: Image = { ...details, createdAt: clock.date() }
      if (!(await images.add(owner, image))) {
        throw new UnavailableError('The upload took so long that it was given up. Send it again.')
      }
      await audit.append(owner, { action: 'upload', imageId: id, name, createdAt: image.createdAt })
      mayBeCommitted = true
      return image
    })
  } catch (error) {
    try {
      const committed: Image | undefined = mayBeCommitted ? await outcome(owner, id, dependencies) : undefined
      if (committed) return committed
      await deleteFiles(id, dependencies)
    } catch (cause) {
      warn(`Left the files of upload ${id} to a sweep`, cause)
    }
    throw error
  }
}

async function storeFiles(
  { details, original, thumbnail }: ValidatedUpload,
  { files }: Dependencies,
): Promise<void> {
  const writes: Promise<void>[] = [
    files.put(originalKey(details.id), original),
    files.put(thumbnailKey(details.id), thumbnail),
  ]
  // Both must have ended before a failure is cleaned up, or the slower one would land afterwards.
  await Promise.allSettled(writes)
  await Promise.all(writes)
}

/** Finds out what became of a commit. It may still be on its way, so it is first barred from landing later. */
async function outcome(owner: string, id: string, { metadata }: Dependencies): Promise<Image | undefined> {
  await metadata.images.abandon(id)
  return metadata.images.find(owner, id)
}
