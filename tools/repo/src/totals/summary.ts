import { LEVELS } from '@testlevels/presets/vitest'
import { printable } from '@testlevels/runtime'
import { type Failure, failuresOf } from './failures.ts'
import { type FileResult, type Outcome, outcomeOf } from './test-report.ts'

const OUTCOMES: Outcome[] = ['passed', 'failed', 'skipped']

/** The end of a run: a row for each level, what was skipped and why, and each failure with its command. */
export function summary(files: FileResult[], run: { passed: boolean }): string[] {
  const failures: Failure[] = files.flatMap(failuresOf)
  if (!run.passed && failures.length === 0)
    failures.push({ what: 'outside the tests: see what turbo printed above', command: 'npm test' })
  const [passed, , skipped] = OUTCOMES.map((outcome) => count(files, outcome))
  const sections: string[][] = [
    table(files),
    skips(files),
    failures.flatMap(({ what, command }) => [`FAILED ${printable(what)}`, `  ${command}`]),
    [`${passed} passed, ${failures.length} failed, ${skipped} skipped`],
  ]
  return sections.filter((lines) => lines.length > 0).flatMap((lines) => ['', ...lines])
}

function count(files: FileResult[], outcome: Outcome): number {
  return files.flatMap((file) => file.assertionResults).filter((test) => outcomeOf(test) === outcome).length
}

function table(all: FileResult[]): string[] {
  const rows: (string | number)[][] = LEVELS.flatMap((level) => {
    const files: FileResult[] = all.filter(({ name }) => name.includes(`.${level}.test.`))
    const ms: number = files.reduce((sum, { startTime, endTime }) => sum + endTime - startTime, 0)
    const counts: number[] = OUTCOMES.map((outcome) => count(files, outcome))
    return files.length === 0 ? [] : [[level, ...counts, (ms / 1000).toFixed(1)]]
  })
  if (rows.length === 0) return []
  return [['level', ...OUTCOMES, 'seconds'], ...rows].map(
    ([level, ...figures]) =>
      String(level).padEnd(11) + figures.map((figure) => String(figure).padStart(9)).join(''),
  )
}

function skips(files: FileResult[]): string[] {
  const reasons: string[] = files.flatMap(({ name, assertionResults }) =>
    assertionResults
      .filter((test) => outcomeOf(test) === 'skipped')
      .map(({ meta }) => meta.skipReason ?? `no reason given in ${name}`),
  )
  return [...new Set(reasons)].map(
    (reason) => `${reasons.filter((each) => each === reason).length} skipped: ${printable(reason)}`,
  )
}
