import { asError } from '@testlevels/runtime'
import { deleteFiles } from './delete-files.ts'
import type { Dependencies } from './dependencies.ts'
import type { Reservation } from './image-repository.ts'

export type SweepDependencies = Pick<Dependencies, 'metadata' | 'files' | 'tempFiles' | 'writers'>

export interface SweepResult {
  /** Uploads and deletions whose stored files were removed. */
  unfinished: number
  temporaryFiles: number
}

/** Some leftovers could not be removed. `swept` counts the others, which were. */
export class IncompleteSweepError extends Error {
  override name = 'IncompleteSweepError'
  readonly swept: SweepResult

  constructor(swept: SweepResult, failures: number, { id, cause }: { id: string; cause: unknown }) {
    super(`Leftovers not removed: ${failures}. The first is ${id}: ${asError(cause).message}`, { cause })
    this.swept = swept
  }
}

// No step of an upload may take this long, so anything older is not in progress on any machine.
const STALE_MS = 3_600_000
const BATCH = 100

/**
 * Removes the files that crashes and outages left behind. It follows the reservations and never lists the
 * file store, so it cannot delete another program's files, even if it is given the wrong database.
 * It goes on past a leftover that it cannot remove, and rejects at the end.
 */
export async function sweep(dependencies: SweepDependencies, signal: AbortSignal): Promise<SweepResult> {
  const { metadata, tempFiles, writers } = dependencies
  const swept: SweepResult = { unfinished: 0, temporaryFiles: 0 }
  const isLeftOver = ({ writer, ageMs }: Reservation): boolean =>
    writer === undefined || ageMs >= STALE_MS || writers.hasEnded(writer)

  let failures = 0
  let first: { id: string; cause: unknown } | undefined
  async function attempt(id: string, remove: () => Promise<void>): Promise<void> {
    signal.throwIfAborted()
    await remove().catch((cause: unknown) => {
      failures++
      first ??= { id, cause }
    })
  }

  for (const { id, writer } of (await tempFiles.list()).filter(isLeftOver)) {
    await attempt(id, async () => {
      await tempFiles.remove(id, writer)
      swept.temporaryFiles++
    })
  }
  for await (const reservation of allReservations(dependencies)) {
    await attempt(reservation.id, async () => {
      // The upload may have committed since the list was read. `abandon` then returns false.
      if (!isLeftOver(reservation) || !(await metadata.images.abandon(reservation.id))) return
      await deleteFiles(reservation.id, dependencies)
      swept.unfinished++
    })
  }
  if (first) throw new IncompleteSweepError(swept, failures, first)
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
