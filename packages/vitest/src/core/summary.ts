import { LEVELS } from './level.ts'

/** The results of one test file, or of a whole level. */
export interface Tally {
  level: string
  passed: number
  failed: number
  skipped: number
  milliseconds: number
}

/** One tally for each level, from the cheapest. Projects that are not levels come last. */
export function byLevel(files: Tally[]): Tally[] {
  const levels = new Map<string, Tally>()
  for (const file of files) {
    const sum: Tally | undefined = levels.get(file.level)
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
function rank({ level }: Tally): number {
  const index: number = LEVELS.findIndex((name) => level === name || level.startsWith(`${name} (`))
  return index === -1 ? LEVELS.length : index
}

/** A line for each tally, with the columns aligned. */
export function formatRows(tallies: Tally[]): string[] {
  const rows: string[][] = tallies.map(({ level, passed, failed, skipped, milliseconds }) => [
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
