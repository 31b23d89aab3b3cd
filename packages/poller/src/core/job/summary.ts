import type { Check } from './check.ts'

/** How one target has done so far. It is the same size after a million checks as after one. */
export interface Summary {
  url: string
  checks: number
  /** How many of the checks found it up. */
  up: number
  /** The mean duration of the checks that found it up, or 0 if none did. */
  meanMs: number
  last: Check | null
}

export function emptySummary(url: string): Summary {
  return { url, checks: 0, up: 0, meanMs: 0, last: null }
}

export function addCheck(summary: Summary, check: Check): void {
  summary.checks++
  summary.last = check
  if (!check.ok) return
  summary.up++
  summary.meanMs += (check.durationMs - summary.meanMs) / summary.up
}
