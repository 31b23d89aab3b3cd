/** A program that never stops writing would otherwise keep the next test from starting. */
const MAX_RESETS = 10

/**
 * Calls `reset` until it finds no change, because a query that one reset ends may have others queued behind it.
 * `reset` resolves with whether it found a change, or with undefined if it cannot tell. Resolves with whether
 * anything may have changed.
 */
export async function resetUntilClean(reset: () => Promise<unknown>): Promise<boolean> {
  const first: unknown = await reset()
  let changed: unknown = first
  for (let resets = 1; changed && resets < MAX_RESETS; resets++) changed = await reset()
  return first !== false
}
