import { sleep } from '@testlevels/clock'
import type { Parts } from './parts.ts'
import { sweep, type SweepParts } from './sweep.ts'

const INTERVAL_MS = 3_600_000

/** Sweeps now and then every hour, until the signal aborts. */
export async function keepSweeping(
  parts: SweepParts & Pick<Parts, 'clock' | 'warn'>,
  signal: AbortSignal,
): Promise<void> {
  while (!signal.aborted) {
    await sweep(parts, signal).catch((cause) => {
      if (!signal.aborted) parts.warn('The sweep failed, and will be tried again in an hour', cause)
    })
    await sleep(parts.clock, INTERVAL_MS, signal).catch(() => {})
  }
}
