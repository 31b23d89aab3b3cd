import { originalKey, thumbnailKey } from './image.ts'
import type { Dependencies } from './dependencies.ts'

/**
 * Deletes the files of an abandoned reservation, and then the reservation. In that order, a sweep can still
 * find the files after a failure.
 */
export async function deleteFiles(
  id: string,
  { files, metadata }: Pick<Dependencies, 'files' | 'metadata'>,
): Promise<void> {
  await Promise.all([files.delete(originalKey(id)), files.delete(thumbnailKey(id))])
  await metadata.images.release(id)
}
