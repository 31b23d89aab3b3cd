import { printable } from '@testlevels/cli'
import { latency, mostUrgent, totals, uptime } from './report.ts'
import type { Summary } from '../core/summary.ts'
import type { Terminal } from './terminal.ts'

export const RECENT_CHECKS = 12

export interface TableState {
  summaries: readonly Summary[]
  /** For each target, whether its latest checks found it up, oldest first. */
  recent: ReadonlyMap<string, readonly boolean[]>
  suspended: boolean
}

type Size = ReturnType<Terminal['size']>
type Cells = [state: string, target: string, latency: string, uptime: string, recent: string, last: string]

const HEADINGS: Cells = ['STATE', 'TARGET', 'LATENCY', 'UPTIME', 'RECENT', 'LAST']
// All the columns but the target, with room for the first words of the last answer.
const OTHER_COLUMNS = 52
const NARROWEST_TARGET = 16

/** The screen of `watch`, never wider or taller than the terminal. */
export function tableLines({ summaries, recent, suspended }: TableState, size: Size): string[] {
  const shown: readonly Summary[] = mostUrgent(summaries, Math.max(0, size.rows - 2))
  const longest: number = Math.max(HEADINGS[1].length, ...shown.map(({ url }) => url.length))
  const width: number = Math.min(longest, Math.max(NARROWEST_TARGET, size.columns - OTHER_COLUMNS))

  const rows: Cells[] = [HEADINGS, ...shown.map((summary) => cellsOf(summary, recent.get(summary.url)))]
  const hidden: string =
    shown.length < summaries.length ? ` (${summaries.length - shown.length} not shown)` : ''
  const status: string = suspended
    ? `SUSPENDED  ${totals(summaries)}${hidden}  space: resume  q: quit`
    : `${totals(summaries)}${hidden}  space: suspend  q: quit`

  return [...rows.map((cells) => layOut(cells, width)), status]
    .slice(-size.rows)
    .map((line) => line.slice(0, size.columns))
    .map((line) => (size.colour ? paint(line) : line))
}

function cellsOf(summary: Summary, recent: readonly boolean[] = []): Cells {
  const { url, last } = summary
  if (!last) return ['...', url, '', '', '', '']
  const marks: string = recent.map((ok) => (ok ? '▪' : '×')).join('')
  const answer: string = printable(last.error ?? last.description)
  return [last.ok ? 'up' : 'DOWN', url, latency(last.durationMs), uptime(summary), marks, answer]
}

function layOut([state, target, took, share, recent, last]: Cells, width: number): string {
  const left = `${state.padEnd(5)} ${shorten(target, width).padEnd(width)}`
  return `${left} ${took.padStart(8)} ${share.padStart(6)}  ${recent.padEnd(RECENT_CHECKS)}  ${last}`.trimEnd()
}

/** Targets differ in their host or at their end, so the scheme goes first and then the middle. */
function shorten(url: string, width: number): string {
  if (url.length <= width) return url
  const rest: string = url.slice(url.indexOf('//') + 2)
  if (rest.length <= width) return rest
  const head: number = Math.floor(width / 2)
  return `${rest.slice(0, head)}…${rest.slice(head + 1 - width)}`
}

function paint(line: string): string {
  return line
    .replace(/^up|▪+/g, '\x1b[32m$&\x1b[0m')
    .replace(/^DOWN|×+/g, '\x1b[31m$&\x1b[0m')
    .replace(/^STATE.*/, '\x1b[1m$&\x1b[0m')
    .replace(/^SUSPENDED/, '\x1b[7m$&\x1b[0m')
}
