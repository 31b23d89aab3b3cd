import { printable } from '@testlevels/runtime'
import type { Check } from '../core/job/check.ts'
import type { Summary } from '../core/job/summary.ts'

const MAX_SUMMARY_LINES = 20

export function jsonLine({ time, url, ok, status, durationMs, error }: Check): string {
  return JSON.stringify({ time, url, ok, status, durationMs, error })
}

/** Rounded down, so that 100% means that no check failed. */
export function uptime({ up, checks }: Summary): string {
  return `${Math.floor((1000 * up) / checks) / 10}%`
}

export function latency(ms: number): string {
  return `${ms.toFixed(ms < 10 ? 1 : 0)} ms`
}

export function totals(summaries: readonly Summary[]): string {
  const up: number = summaries.filter(({ last }) => last?.ok).length
  const unchecked: number = summaries.filter(({ last }) => !last).length
  const down = summaries.length - up - unchecked
  return `${up} up, ${down} down${unchecked > 0 ? `, ${unchecked} not checked` : ''}`
}

/**
 * At most `room` of the targets. When they do not all fit, those that are down come first, then those that have
 * failed before.
 */
export function mostUrgent(summaries: readonly Summary[], room: number): readonly Summary[] {
  if (summaries.length <= room) return summaries
  const urgency = ({ last, up, checks }: Summary): number => (last?.ok === false ? 2 : up < checks ? 1 : 0)
  return summaries.toSorted((a, b) => urgency(b) - urgency(a)).slice(0, room)
}

/** What `watch` prints when it ends. */
export function summaryText(summaries: readonly Summary[]): string {
  const lines: string[] = mostUrgent(summaries, MAX_SUMMARY_LINES).map(summaryLine)
  if (lines.length < summaries.length) lines.push(`and ${summaries.length - lines.length} more`)
  return `${[`Summary: ${totals(summaries)}`, ...lines].join('\n  ')}\n`
}

function summaryLine(summary: Summary): string {
  const { url, last, up, checks, meanMs } = summary
  if (!last) return `${url}: not checked`
  const parts = [`${up} of ${checks} up (${uptime(summary)})`]
  if (up > 0) parts.push(`mean ${latency(meanMs)}`)
  if (last.error) parts.push(`last: ${printable(last.error)}`)
  return `${url}: ${parts.join(', ')}`
}
