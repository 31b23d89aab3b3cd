import { type Clock, sleep } from '@testlevels/runtime'
import { isConnectionRefused, isTransient } from './s3-errors.ts'

const PAUSES_MS: readonly number[] = [50, 100, 200, 400, 800, 1600]
// A store that is down is seldom back within seconds, and every caller would wait longer for its 503.
const RETRIES_WHEN_REFUSED = 2

/**
 * Calls `attempt` again after each transient failure, until the signal aborts. The SDK's own retries are off,
 * because it cannot read a stream twice and so never retries the put of an original.
 */
export async function withRetries<Result>(
  clock: Clock,
  signal: AbortSignal,
  attempt: () => Promise<Result>,
): Promise<Result> {
  for (const [retries, pauseMs] of PAUSES_MS.entries()) {
    try {
      return await attempt()
    } catch (error) {
      signal.throwIfAborted()
      if (!isTransient(error) || (isConnectionRefused(error) && retries >= RETRIES_WHEN_REFUSED)) throw error
      // The random part keeps requests that failed together from coming back together.
      await sleep(clock, pauseMs * (0.75 + Math.random() / 2), signal)
    }
  }
  return attempt()
}
