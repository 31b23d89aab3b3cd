import { asError } from '@testlevels/cli'
import { type Clock, sleep } from '@testlevels/clock'

export interface Schedule {
  clock: Clock
  intervalMs: number
  onError: (error: Error) => void
  signal?: AbortSignal
}

/** Runs `check` now and then every interval, never two at once. A failure is reported; only `signal` ends it. */
export async function repeat(
  { clock, intervalMs, onError, signal }: Schedule,
  check: () => Promise<unknown>,
): Promise<void> {
  while (!signal?.aborted) {
    const due: number = clock.now() + intervalMs
    await check().catch((error: unknown) => {
      if (!signal?.aborted) onError(asError(error))
    })
    // It rejects only when the signal aborts, which ends the loop.
    await sleep(clock, due - clock.now(), signal).catch(() => {})
  }
}
