import type { Clock } from './clock.ts'
import { formatDuration } from './duration.ts'

/** A job's time is up. It tells a timeout from a caller who cancels. */
export class TimeoutError extends Error {}

export interface TimeLimit {
  clock: Clock
  timeoutMs: number
  /** Cancels the job before its time is up. */
  signal?: AbortSignal
}

/** Runs `job` with a signal that aborts when the time is up or the caller cancels. Leaves no timer behind. */
export async function withTimeout<Result>(
  { clock, timeoutMs, signal }: TimeLimit,
  job: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  signal?.throwIfAborted()
  // Not AbortSignal.any: on Node.js 20 each call leaks a little for as long as the caller's signal lives.
  const stop = new AbortController()
  const cancel = (): void => stop.abort(signal?.reason)
  signal?.addEventListener('abort', cancel)
  const cancelTimer: () => void = clock.after(timeoutMs, () =>
    stop.abort(new TimeoutError(`timed out after ${formatDuration(timeoutMs)}`)),
  )
  try {
    return await job(stop.signal)
  } finally {
    cancelTimer()
    signal?.removeEventListener('abort', cancel)
  }
}

/** Stops waiting for work that ignores `signal`: rejects with the signal's reason as soon as it aborts. */
export function abortable<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason)
    if (signal.aborted) abort()
    signal.addEventListener('abort', abort)
    work.finally(() => signal.removeEventListener('abort', abort)).then(resolve, reject)
  })
}
