import { type BugResult, type LevelResult, type Matrix, outcomeLabel, tally } from './results.ts'
import { escapeMarkdown, markdownTable } from './markdown.ts'

function cell(result: LevelResult | undefined): string {
  if (result?.outcome === 'caught') return 'CAUGHT'
  return result?.outcome === 'no tests' ? '-' : outcomeLabel(result)
}

export function align(rows: string[][]): string[] {
  const widths: number[] = []
  for (const row of rows)
    row.forEach((text, column) => (widths[column] = Math.max(widths[column] ?? 0, text.length)))
  return rows.map((row) =>
    row
      .map((text, column) => text.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  )
}

function finding({ id, error, caughtBy, levels }: BugResult): string {
  if (error !== undefined) return `${id} was not measured: ${error}`
  if (caughtBy.length === 0) return `${id} SURVIVED every level that ran`
  return [id, ...caughtBy.map((level) => `  ${level}: ${levels?.[level]?.firstFailure}`)].join('\n')
}

function tableOf(matrix: Matrix): {
  headings: string[]
  bugs: string[][]
  totals: string[][]
  notes: string[]
} {
  const row = (label: string, valueOf: (level: string) => string | number): string[] => [
    label,
    ...Object.keys(matrix.levelSeconds).map((level) => String(valueOf(level))),
  ]
  const bugs: string[][] = matrix.bugs.map((bug) => row(bug.id, (level) => cell(bug.levels?.[level])))
  const caught: number = matrix.bugs.filter((bug) => bug.caughtBy.length > 0).length
  return {
    headings: row('', (level) => level),
    bugs,
    totals: [
      row('caught', (level) => tally(matrix, level).caught),
      row('by this level alone', (level) => tally(matrix, level).alone),
      row('seconds', (level) => matrix.levelSeconds[level] ?? 0),
    ],
    notes: [
      ...(bugs.flat().includes('missed*') ? ['* Some tests of that level were skipped.'] : []),
      `${caught} of ${matrix.bugs.length} caught. A dash: no package that the bug can affect has that level.`,
    ],
  }
}

/**
 * The first test that failed at each level, then the table: it comes last, so that it stays on screen.
 *
 * @example
 * console.log(formatTable(await tryBugs(bugs)))
 */
export function formatTable(matrix: Matrix): string {
  const { headings, bugs, totals, notes } = tableOf(matrix)
  return [...matrix.bugs.map(finding), '', ...align([headings, ...bugs, [], ...totals]), '', ...notes].join(
    '\n',
  )
}

export function formatMarkdown(matrix: Matrix): string {
  const { headings, bugs, totals, notes } = tableOf(matrix)
  const open: string[] = matrix.bugs.filter((bug) => bug.caughtBy.length === 0).map(finding)
  return [
    '## Which level catches which bug?',
    markdownTable(headings, [...bugs, ...totals]),
    ...[...notes, ...open].map(escapeMarkdown),
  ].join('\n\n')
}
