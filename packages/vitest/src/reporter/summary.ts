import { LEVELS } from '../levels/level.ts'
import { type Counts, countResults } from './count-results.ts'
import type { FileResult } from './file-result.ts'

export interface RunResult {
  files: FileResult[]
  /** The number of errors that belong to no test. */
  errors: number
  interrupted: boolean
}

/** The lines that end a run: a row for each level, and then what went wrong outside the tests. */
export function summaryOf({ files, errors, interrupted }: RunResult): string[] {
  const lines: string[] = formatRows(byLevel(files.map((file) => countResults(file, { interrupted }))))
  if (errors > 0) lines.push(`FAILED: ${errors} ${errors === 1 ? 'error' : 'errors'} outside the tests`)
  if (interrupted) lines.push('INTERRUPTED: not every test ran')
  return lines
}

/** Adds up the files of each level, from the cheapest level. Projects that are not levels come last. */
function byLevel(files: Counts[]): Counts[] {
  const levels = new Map<string, Counts>()
  for (const file of files) {
    const sum: Counts | undefined = levels.get(file.level)
    levels.set(file.level, {
      level: file.level,
      passed: file.passed + (sum?.passed ?? 0),
      failed: file.failed + (sum?.failed ?? 0),
      skipped: file.skipped + (sum?.skipped ?? 0),
      milliseconds: file.milliseconds + (sum?.milliseconds ?? 0),
    })
  }
  return [...levels.values()].sort((a, b) => rank(a) - rank(b) || a.level.localeCompare(b.level))
}

/** In browser mode, vitest adds the browser to a project's name: `unit (chromium)`. */
function rank({ level }: Counts): number {
  const index: number = LEVELS.findIndex((name) => level === name || level.startsWith(`${name} (`))
  return index === -1 ? LEVELS.length : index
}

/** A line for each level, with the columns aligned. */
function formatRows(levels: Counts[]): string[] {
  const rows: string[][] = levels.map(({ level, passed, failed, skipped, milliseconds }) => [
    level,
    `${passed} passed`,
    `${failed} failed`,
    `${skipped} skipped`,
    `${(milliseconds / 1000).toFixed(2)}s`,
  ])
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0))
  return rows.map((row) =>
    row
      .map((cell, column) => (column === 0 ? cell.padEnd(width(0)) : cell.padStart(width(column))))
      .join('  '),
  )
}
