import { deleteFiles } from './delete-files.ts'
import type { Dependencies } from './dependencies.ts'
import type { Reservation } from './image-repository.ts'

export type SweepDependencies = Pick<Dependencies, 'metadata' | 'files' | 'tempFiles' | 'writers'>

export interface SweepResult {
  /** Uploads and deletions whose stored files were removed. */
  unfinished: number
  temporaryFiles: number
}

// Longer than any step of an upload may take, so what is this old is not under way on any machine.
const STALE_MS = 3_600_000
const BATCH = 100

/**
 * Removes what crashes and outages left behind. It goes by the reservations and never lists the file store,
 * so it cannot take a file that is not ours, not even when it is pointed at the wrong database.
 */
export async function sweep(dependencies: SweepDependencies, signal: AbortSignal): Promise<SweepResult> {
  const { metadata, tempFiles, writers } = dependencies
  const swept: SweepResult = { unfinished: 0, temporaryFiles: 0 }
  const isLeftOver = ({ writer, ageMs }: Reservation): boolean =>
    writer === undefined || ageMs >= STALE_MS || writers.hasEnded(writer)

  for (const { id, writer } of (await tempFiles.list()).filter(isLeftOver)) {
    await tempFiles.remove(id, writer)
    swept.temporaryFiles++
  }
  for await (const reservation of allReservations(dependencies)) {
    signal.throwIfAborted()
    // `abandon` has the last word: it fails if the upload has been committed since the list was read.
    if (isLeftOver(reservation) && (await metadata.images.abandon(reservation.id))) {
      await deleteFiles(reservation.id, dependencies)
      swept.unfinished++
    }
  }
  return swept
}

async function* allReservations({ metadata }: SweepDependencies): AsyncIterable<Reservation> {
  let afterId: string | undefined
  do {
    const batch: Reservation[] = await metadata.images.reservations(BATCH, afterId)
    yield* batch
    afterId = batch[BATCH - 1]?.id
  } while (afterId)
}
