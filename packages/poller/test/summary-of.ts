import type { Check } from '../src/core/job/check.ts'
import { addCheck, emptySummary, type Summary } from '../src/core/job/summary.ts'

/** The summary of a target after checks that took 5 ms each, and found it up or refusing connections. */
export function summaryOf(url: string, ...results: boolean[]): Summary {
  const summary: Summary = emptySummary(url)
  for (const ok of results) {
    const answer: Pick<Check, 'status' | 'description' | 'error'> = ok
      ? { status: 200, description: '200 OK', error: null }
      : { status: null, description: 'Error trying to get state: refused', error: 'refused' }
    addCheck(summary, { time: new Date(0), url, ok, durationMs: 5, ...answer })
  }
  return summary
}
