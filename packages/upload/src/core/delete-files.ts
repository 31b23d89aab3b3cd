import { originalKey, thumbnailKey } from './image.ts'
import type { Dependencies } from './dependencies.ts'

/** Deletes the files of a reservation that cannot become an image. It goes last: a failure leaves it to a sweep. */
export async function deleteFiles(
  id: string,
  { files, metadata }: Pick<Dependencies, 'files' | 'metadata'>,
): Promise<void> {
  await Promise.all([files.delete(originalKey(id)), files.delete(thumbnailKey(id))])
  await metadata.images.release(id)
}
