import { deleteFiles } from './delete-files.ts'
import type { Dependencies } from './dependencies.ts'
import type { Reservation } from './image-repository.ts'

export type SweepDependencies = Pick<Dependencies, 'metadata' | 'files' | 'tempFiles' | 'writers'>

export interface SweepResult {
  /** Uploads and deletions whose stored files were removed. */
  unfinished: number
  temporaryFiles: number
}

// No step of an upload may take this long, so anything older is not in progress on any machine.
const STALE_MS = 3_600_000
const BATCH = 100

/**
 * Removes the files that crashes and outages left behind. It follows the reservations and never lists the
 * file store, so it cannot delete another program's files, even if it is given the wrong database.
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
    // The upload may have committed since the list was read. `abandon` then returns false.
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
