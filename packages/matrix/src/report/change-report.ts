import { describeSetAside } from '../judge/baseline.ts'
import type { ChangeReport, PartVerdict } from '../judge/verdicts.ts'
import type { TestVerdict } from '../judge/new-tests.ts'
import type { BugResult, LevelResult, Matrix } from './results.ts'
import { codeBlock, escapeMarkdown, markdownTable } from './markdown.ts'
import { align } from './table.ts'

const MAX_LINES_SHOWN = 12
const VERDICTS: PartVerdict['verdict'][] = ['caught', 'survived', 'inconclusive', 'no-behaviour']

const placeOf = ({ file, line }: { file: string; line: number }): string => `${file}:${line}`
const survivorsOf = ({ changes }: ChangeReport): PartVerdict[] =>
  changes.filter(({ verdict }) => verdict === 'survived')
const brief = (reason = ''): string => reason.replace(/\s+/g, ' ').slice(0, 300)

const partRow = (part: PartVerdict): string[] => [
  part.verdict,
  placeOf(part) + (part.action === 'empty' ? ' (emptied)' : ''),
  part.firstFailure === null ? brief(part.reason) : `${part.caughtBy.join(', ')}: ${part.firstFailure}`,
]
const testRow = ({ verdict, file, name, reason }: TestVerdict): string[] => [
  verdict,
  `${file} > ${name}`,
  brief(reason),
]

function linesOf({ excerpts }: PartVerdict): string[] {
  const lines: string[] = excerpts.flatMap((excerpt) => [
    ...(excerpts.length > 1 ? [`@@ ${placeOf(excerpt)}`] : []),
    ...excerpt.removed.map((line) => `- ${line}`),
    ...excerpt.added.map((line) => `+ ${line}`),
  ])
  const hidden = lines.length - MAX_LINES_SHOWN
  const shown: string[] = lines
    .slice(0, MAX_LINES_SHOWN)
    .map((line) => line.trimEnd().replaceAll('\t', '  ').slice(0, 200))
  return hidden > 0 ? [...shown, `  and ${hidden} more`] : shown
}

const advice = (part: PartVerdict): string =>
  `${placeOf(part)}: add a test that fails ${part.action === 'empty' ? 'when this function does nothing' : 'without this'}.`

function totals({ changes }: ChangeReport): string {
  const counts: string[] = VERDICTS.flatMap((verdict) => {
    const count: number = changes.filter((part) => part.verdict === verdict).length
    return count > 0 ? `${count} ${verdict}` : []
  })
  return counts.length > 0 ? `${counts.join(', ')}.` : 'There is no change to the source.'
}

/** The survivors come last, so that they stay on screen. */
export function changeAsText(report: ChangeReport): string {
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`), ''] : []
  return [
    ...section('Without each part of the change', align(report.changes.map(partRow))),
    ...section(
      'New and changed tests, without the whole change',
      report.tests.map((test) => testRow(test).join('  ').trim()),
    ),
    ...section('Tests set aside', report.setAside.map(describeSetAside)),
    ...section('Left out, as no test could show their effect', report.leftOut),
    totals(report),
    ...survivorsOf(report).flatMap((part) => ['', advice(part), ...linesOf(part).map((line) => `  ${line}`)]),
  ].join('\n')
}

export function changeAsMarkdown(report: ChangeReport): string {
  const tried: PartVerdict[] = report.changes.filter(({ verdict }) => verdict !== 'no-behaviour')
  return [
    '## Do the tests prove this change?',
    totals(report),
    ...survivorsOf(report).flatMap((part) => [
      escapeMarkdown(advice(part)),
      codeBlock('diff', linesOf(part)),
    ]),
    markdownTable(['Verdict', 'Part', 'Because'], tried.map(partRow)),
    markdownTable(['Without the change', 'New or changed test', 'Because'], report.tests.map(testRow)),
    markdownTable(
      ['Tests set aside'],
      report.setAside.map((test) => [describeSetAside(test)]),
    ),
  ]
    .filter(Boolean)
    .join('\n\n')
}

/** For the heat map: each part that was tried is a row, as a bug is. */
export function changeAsMatrix({ changes, levelSeconds }: ChangeReport, allLevels: boolean): Matrix {
  function asBug(part: PartVerdict): BugResult {
    const { caughtBy, seconds, reason } = part
    const other: LevelResult['outcome'] = allLevels || caughtBy.length === 0 ? 'missed' : 'not tried'
    const levels: [string, LevelResult][] = Object.keys(levelSeconds).map((level) => [
      level,
      { outcome: caughtBy.includes(level) ? 'caught' : other, skipped: 0, seconds: 0 },
    ])
    const row: BugResult = { id: placeOf(part), description: '', caughtBy, seconds }
    return reason === undefined ? { ...row, levels: Object.fromEntries(levels) } : { ...row, error: reason }
  }
  return { levelSeconds, bugs: changes.filter(({ verdict }) => verdict !== 'no-behaviour').map(asBug) }
}
