import { sleep } from '@testlevels/runtime'
import type { Dependencies } from './dependencies.ts'
import { sweep, type SweepDependencies } from './sweep.ts'

const INTERVAL_MS = 3_600_000

/** Sweeps now and then every hour, until the signal aborts. */
export async function sweepHourly(
  dependencies: SweepDependencies & Pick<Dependencies, 'clock' | 'warn'>,
  signal: AbortSignal,
): Promise<void> {
  while (!signal.aborted) {
    await sweep(dependencies, signal).catch((cause) => {
      if (!signal.aborted) dependencies.warn('The sweep failed, and will be tried again in an hour', cause)
    })
    await sleep(dependencies.clock, INTERVAL_MS, signal).catch(() => {})
  }
}
