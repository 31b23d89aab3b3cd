import { discard } from './discard.ts'
import type { Parts } from './parts.ts'
import type { Reservation } from './records.ts'

export type SweepParts = Pick<Parts, 'catalog' | 'files' | 'spool' | 'writers'>

export interface Swept {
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
export async function sweep(parts: SweepParts, signal: AbortSignal): Promise<Swept> {
  const { catalog, spool, writers } = parts
  const swept: Swept = { unfinished: 0, temporaryFiles: 0 }
  const isLeftOver = ({ writer, ageMs }: Reservation): boolean =>
    writer === undefined || ageMs >= STALE_MS || writers.hasEnded(writer)

  for (const { id, writer } of (await spool.entries()).filter(isLeftOver)) {
    await spool.remove(id, writer)
    swept.temporaryFiles++
  }
  for await (const reservation of allReservations(parts)) {
    signal.throwIfAborted()
    // `abandon` has the last word: it fails if the upload has been committed since the list was read.
    if (isLeftOver(reservation) && (await catalog.records.abandon(reservation.id))) {
      await discard(reservation.id, parts)
      swept.unfinished++
    }
  }
  return swept
}

async function* allReservations({ catalog }: SweepParts): AsyncIterable<Reservation> {
  let afterId: string | undefined
  do {
    const batch: Reservation[] = await catalog.records.reservations(BATCH, afterId)
    yield* batch
    afterId = batch[BATCH - 1]?.id
  } while (afterId)
}
