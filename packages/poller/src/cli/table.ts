import { printable } from '@testlevels/runtime'
import { latency, mostUrgent, totals, uptime } from './report.ts'
import type { Summary } from '../core/job/summary.ts'
import type { Terminal } from './terminal.ts'

export const RECENT_CHECKS = 12

export interface TableState {
  summaries: readonly Summary[]
  /** For each target, whether its latest checks found it up, oldest first. */
  recent: ReadonlyMap<string, readonly boolean[]>
  suspended: boolean
  /** Whether the space bar and `q` reach the program. */
  hasKeyboard: boolean
}

type Size = ReturnType<Terminal['size']>
type Cells = [state: string, target: string, latency: string, uptime: string, recent: string, last: string]

const HEADINGS: Cells = ['STATE', 'TARGET', 'LATENCY', 'UPTIME', 'RECENT', 'LAST']
// All the columns but the target, with room for a short answer such as "204 No Content".
const OTHER_COLUMNS = 52
const NARROWEST_TARGET = 16
const INDENT = '      '
const MAX_ANSWER_LINES = 3

/** The screen of `watch`, never wider or taller than the terminal. */
export function tableLines(state: TableState, size: Size): string[] {
  const room: number = Math.max(0, size.rows - 2)
  let shown: readonly Summary[] = mostUrgent(state.summaries, room)
  const longest: number = Math.max(HEADINGS[1].length, ...shown.map(({ url }) => url.length))
  const width: number = Math.min(longest, Math.max(NARROWEST_TARGET, size.columns - OTHER_COLUMNS))
  const linesOf = (summary: Summary): string[] =>
    rowLines(cellsOf(summary, state.recent.get(summary.url)), width, size.columns)

  // A row can take several lines, so fewer targets may fit than there are lines.
  while (shown.length > 1 && shown.flatMap(linesOf).length > room) shown = mostUrgent(shown, shown.length - 1)

  return [layOut(HEADINGS, width), ...shown.flatMap(linesOf).slice(0, room), footer(state, shown.length)]
    .slice(-size.rows)
    .map((line) => line.slice(0, size.columns))
    .map((line) => (size.colour ? paint(line) : line))
}

function footer({ summaries, suspended, hasKeyboard }: TableState, shown: number): string {
  const hidden: string = shown < summaries.length ? ` (${summaries.length - shown} not shown)` : ''
  const keys: string = hasKeyboard ? `space: ${suspended ? 'resume' : 'suspend'}  q: quit` : 'Ctrl-C: quit'
  return `${suspended ? 'SUSPENDED  ' : ''}${totals(summaries)}${hidden}  ${keys}`
}

/** An answer that does not fit at the end of its row goes below it, so that a cause can be read whole. */
function rowLines(cells: Cells, width: number, columns: number): string[] {
  const row: string = layOut(cells, width)
  if (row.length <= columns) return [row]
  const [state, target, took, share, recent, answer] = cells
  const room: number = Math.max(1, columns - INDENT.length)
  // As many words as fit, or else the start of a word that is longer than a line.
  const lines: string[] = answer.match(new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S{${room}}`, 'g')) ?? []
  return [
    layOut([state, target, took, share, recent, ''], width),
    ...lines.slice(0, MAX_ANSWER_LINES).map((line) => INDENT + line),
  ]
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

// The marks are escaped because one character beyond ASCII in the bundle makes Node slower to load it.
function paint(line: string): string {
  return line
    .replace(/^up|\u25aa+/g, '\x1b[32m$&\x1b[0m')
    .replace(/^DOWN|\xd7+/g, '\x1b[31m$&\x1b[0m')
    .replace(/^STATE.*/, '\x1b[1m$&\x1b[0m')
    .replace(/^SUSPENDED/, '\x1b[7m$&\x1b[0m')
}
