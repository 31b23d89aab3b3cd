import type { BugResult, LevelResult, Matrix } from '@testlevels/matrix'
import { DECOY, type ExerciseBug } from './bugs.ts'

export interface TriedBug {
  description: string
  hint: string
  /** `unloadable`: with the bug, the test file throws before any test runs. */
  outcome: 'caught' | 'missed' | 'unloadable'
}

export type Verdict =
  | { kind: 'tried'; bugs: TriedBug[]; skipped: number }
  | { kind: 'changed-code'; files: string[] }
  | { kind: 'reads-source'; test: string | undefined }
  | { kind: 'no-assertion'; tests: string[] }
  | { kind: 'fails' | 'does-not-load'; output: string }
  | { kind: 'no-test-file' | 'no-tests' | 'all-skipped' | 'hangs' | 'flaky' }

/** One run of vitest on the right code. */
export interface Run {
  /** What vitest's JSON reporter writes. */
  files: {
    status: string
    message: string
    assertionResults: { fullName: string; status: string; failureMessages: string[] }[]
  }[]
  passed: boolean
  /** vitest's own account of the failures. */
  output: string
}

export const isSolved = (verdict: Verdict): boolean =>
  verdict.kind === 'tried' && verdict.bugs.every(({ outcome }) => outcome === 'caught')

const levelOf = (result: BugResult | undefined): LevelResult | undefined =>
  Object.values(result?.levels ?? {})[0]

function outcomeOf(result: BugResult | undefined): TriedBug['outcome'] {
  if (result?.error?.startsWith('it does not apply')) throw new Error(`${result.id}: ${result.error}`)
  if (result?.error !== undefined) return 'unloadable'
  return result?.caughtBy.length ? 'caught' : 'missed'
}

/** For tests that pass on the right code. */
export function verdictOfBugs(bugs: ExerciseBug[], matrix: Matrix): Verdict {
  const resultOf = (id: string): BugResult | undefined => matrix.bugs.find((result) => result.id === id)
  const decoy: BugResult | undefined = resultOf(DECOY)
  if (outcomeOf(decoy) !== 'missed') return { kind: 'reads-source', test: levelOf(decoy)?.firstFailure }
  return {
    kind: 'tried',
    bugs: bugs.map(({ id, description, hint }) => ({ description, hint, outcome: outcomeOf(resultOf(id)) })),
    skipped: levelOf(decoy)?.skipped ?? 0,
  }
}

/** Why these tests cannot be tried against bugs, or `undefined` if the run shows no reason. */
export function verdictOfRun({ files, passed, output }: Run): Verdict | undefined {
  const tests: Run['files'][number]['assertionResults'] = files.flatMap((file) => file.assertionResults)
  const empty: Run['files'] = files.filter(
    (file) => file.status === 'failed' && !file.assertionResults.length,
  )
  if (empty.some(({ message }) => !/^No test (suite )?found/.test(message)))
    return { kind: 'does-not-load', output }
  if (empty.length > 0) return { kind: 'no-tests' }

  const failed: typeof tests = tests.filter(({ status }) => status === 'failed')
  const assertsNothing = ({ failureMessages }: (typeof tests)[number]): boolean =>
    failureMessages.some((message) => message.includes('expected any number of assertion, but got none'))
  if (failed.length > 0 && failed.every(assertsNothing))
    return { kind: 'no-assertion', tests: failed.map(({ fullName }) => fullName) }
  if (!passed) return { kind: 'fails', output }
  return tests.some(({ status }) => status === 'passed') ? undefined : { kind: 'all-skipped' }
}
