import type { Clock } from '@testlevels/clock'

const DAY_MS = 24 * 3_600_000

/**
 * Keeps the process alive until the returned function is called. Node ends one that has no timer and no socket,
 * as a suspended watch has none, even while it listens for the signal that would resume it.
 */
export function keepRunning(clock: Clock): () => void {
  let cancel: () => void
  const renew = (): void => void (cancel = clock.after(DAY_MS, renew))
  renew()
  return () => cancel()
}
