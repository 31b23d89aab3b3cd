/** Time, as far as a program needs it. Production passes `systemClock`; a test passes a `FakeClock`. */
export interface Clock {
  /** Milliseconds since some fixed moment. It never goes back, so use it for intervals. */
  now(): number
  /** The time of day, for people to read. */
  date(): Date
  /** Calls `callback` once, `ms` from now. Returns the function that cancels it. */
  after(ms: number, callback: () => void): () => void
}

export const systemClock: Clock = {
  // Not `performance.now()`, whose first call loads all of node:perf_hooks.
  now: () => Number(process.hrtime.bigint()) / 1e6,
  date: () => new Date(),
  after(ms: number, callback: () => void): () => void {
    const timer: NodeJS.Timeout = setTimeout(callback, Math.max(0, ms))
    return () => clearTimeout(timer)
  },
}

/** Resolves `ms` from now, or rejects with the signal's reason. Either way it leaves no timer or listener. */
export function sleep(clock: Clock, ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted()
    const cancel: () => void = clock.after(ms, () => {
      signal?.removeEventListener('abort', abort)
      resolve()
    })
    const abort = (): void => {
      cancel()
      reject(signal?.reason)
    }
    signal?.addEventListener('abort', abort, { once: true })
  })
}
