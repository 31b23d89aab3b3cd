import { asError, type Clock, sleep } from '@testlevels/runtime'
import { requestedWaitMs } from './retry-after.ts'

const FIRST_RETRY_MS = 2000
// A timer can fire a moment early, and the provider would then be left out once more.
const RETRY_AFTER_MARGIN_MS = 100

export interface Schedule {
  clock: Clock
  intervalMs: number
  onError: (error: Error) => void
  /** Called for a check that works after so many have failed in a row. */
  onRecover?: (failures: number) => void
  signal?: AbortSignal
}

/**
 * Runs `check` now and then every interval, never two at once, until `signal` aborts. After a failure it tries
 * again in 2 s, then 4 s and so on, but never later than the interval would.
 */
export async function repeat(
  { clock, intervalMs, onError, onRecover, signal }: Schedule,
  check: () => Promise<unknown>,
): Promise<void> {
  let failures = 0
  while (!signal?.aborted) {
    let due: number = clock.now() + intervalMs
    const error: Error | undefined = await check().then(() => undefined, asError)
    if (signal?.aborted) return

    if (error) {
      const backOffMs = FIRST_RETRY_MS * 2 ** failures++
      due = Math.min(due, clock.now() + Math.max(backOffMs, requestedWaitMs(error) + RETRY_AFTER_MARGIN_MS))
      onError(error)
    } else if (failures > 0) {
      onRecover?.(failures)
      failures = 0
    }
    // It rejects only when the signal aborts, which ends the loop.
    await sleep(clock, due - clock.now(), signal).catch(() => {})
  }
}
