import type { Clock } from '@testlevels/runtime'

/** Calls `ring` at the given time. Returns the function that cancels the reminder. */
export function remind(clock: Clock, at: Date, ring: () => void): () => void {
  return clock.after(at.getTime() - clock.date().getTime(), ring)
}
