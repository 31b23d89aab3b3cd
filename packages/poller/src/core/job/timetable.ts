const GROUP_SIZE = 10

// Each check makes up lateness by at most this share of the interval. More would look like a burst.
const CATCH_UP = 0.1

/**
 * When a target is first due. Ten start together every 10 ms, or faster if that is what it takes to fit them
 * all into one interval: a short list starts at once, and a long one never all at once.
 */
export function firstDue(index: number, total: number, intervalMs: number): number {
  return (index - (index % GROUP_SIZE)) * Math.min(1, intervalMs / total)
}

export interface Timing {
  /** A place in the timetable. A target's slots are whole intervals apart, so lateness never adds up to drift. */
  slot: number
  /** When to start: at the slot, or after it while lateness is being made up. */
  due: number
}

/** When a target is next checked. The slots that a slow check or a stall has used up are dropped. */
export function nextTiming(
  last: { slot: number; started: number; ended: number },
  intervalMs: number,
): Timing {
  const slot: number = last.slot + Math.max(1, Math.ceil((last.ended - last.slot) / intervalMs)) * intervalMs
  return { slot, due: Math.max(slot, last.started + intervalMs * (1 - CATCH_UP)) }
}
