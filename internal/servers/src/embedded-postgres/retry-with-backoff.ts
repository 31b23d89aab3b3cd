import { type Clock, sleep } from '@testlevels/runtime'

export interface RetryOptions {
  clock: Clock
  signal: AbortSignal
  onFailure: (error: Error) => Promise<unknown>
}

const FIRST_PAUSE_MS = 50
const LONGEST_PAUSE_MS = 5000

/** Tries until `attempt` succeeds, with a growing pause before each try. Resolves with undefined if aborted. */
export async function retryWithBackoff<Result>(
  attempt: () => Promise<Result>,
  { clock, signal, onFailure }: RetryOptions,
): Promise<Result | undefined> {
  for (let pause: number = FIRST_PAUSE_MS; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
    try {
      await sleep(clock, pause, signal)
      return await attempt()
    } catch (error) {
      if (signal.aborted) return undefined
      // If the cause is a full disk, it cannot be reported either.
      await onFailure(error as Error).catch(() => {})
    }
  }
}
