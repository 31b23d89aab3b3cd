import type { Clock } from '@testlevels/runtime'

const DAY_MS = 24 * 3_600_000

/**
 * Keeps the process alive until the returned function is called. A suspended watch has no timer and no socket, so
 * Node would exit. A listener for SIGUSR2 does not prevent that.
 */
export function keepRunning(clock: Clock): () => void {
  let cancel: () => void
  const renew = (): void => void (cancel = clock.after(DAY_MS, renew))
  renew()
  return () => cancel()
}
