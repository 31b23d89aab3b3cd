import { UsageError } from '@testlevels/runtime'
import type { Matrix } from '@testlevels/matrix'
import { withStage } from '../adapters/stage.ts'
import { runOnce } from '../adapters/vitest.ts'
import { bugsOf, decoyFor, type ExerciseBug } from '../core/bugs.ts'
import { changedFiles, type Exercise, type Files, isTestFile, submission } from '../core/exercise.ts'
import { type Run, type Verdict, verdictOfBugs, verdictOfRun } from '../core/verdict.ts'

interface GradeOptions {
  root: string
  solution: boolean
  signal: AbortSignal
}

/** Runs the tests on the right code, and then with each bug. All of that happens in a copy. */
export async function grade(exercise: Exercise, files: Files, options: GradeOptions): Promise<Verdict> {
  const { root, signal } = options
  const changed: string[] = changedFiles(exercise, files)
  if (changed.length > 0) return { kind: 'changed-code', files: changed }
  const graded: Files = submission(exercise, files, options)
  if (![...graded.keys()].some(isTestFile)) return { kind: 'no-test-file' }

  const bugs: ExerciseBug[] = bugsOf(exercise.id, files)
  const { decoy, copies } = decoyFor(bugs, files)
  // Imported late, because on a fresh clone it must be built first.
  const { tryBugs } = await import('@testlevels/matrix')
  return withStage(root, new Map([...graded, ...copies]), async (cwd) => {
    try {
      const lines: string[] = []
      const matrix: Matrix = await tryBugs([decoy, ...bugs], {
        cwd,
        requireGreen: true,
        failOnce: true,
        progress: (line) => lines.push(line),
        signal,
      })
      // The matrix sets aside a test that passed on the right code, and later failed on it.
      if (lines.some((line) => line.startsWith('Set aside: '))) return { kind: 'flaky' }
      return verdictOfBugs(bugs, matrix)
    } catch (error) {
      signal.throwIfAborted()
      const verdict: Verdict = await explain(error as Error, cwd, signal)
      if (verdict.kind === 'fails') await requireServices(exercise, files, options)
      return verdict
    }
  })
}

/** The matrix gives one line of one failure. A learner needs vitest's whole account, so the tests run again. */
async function explain(error: Error, stage: string, signal: AbortSignal): Promise<Verdict> {
  if (error.message.endsWith(' > hangs (fails anyway)')) return { kind: 'hangs' }
  const run: Run | undefined = await runOnce(stage, signal)
  const verdict: Verdict | undefined = run ? verdictOfRun(run) : { kind: 'hangs' }
  if (verdict) return verdict
  if (error.message.startsWith('The tests fail without any bug')) return { kind: 'flaky' }
  throw error
}

/** If the solution fails too, the fault is with Postgres or Chromium, and not with the learner. */
async function requireServices(
  exercise: Exercise,
  files: Files,
  { root, signal }: GradeOptions,
): Promise<void> {
  if (exercise.level !== 'integration' && exercise.level !== 'browser') return
  const solution: Files = submission(exercise, files, { solution: true })
  const run: Run | undefined = await withStage(root, solution, (stage) => runOnce(stage, signal))
  if (!run || run.passed) return
  const cause: string = /^\w*Error: .*(\n.+)*/m.exec(run.output)?.[0].replace(/\n ❯[^]*/, '') ?? run.output
  throw new UsageError(`${exercise.id} cannot run on this machine, where its solution fails too:\n${cause}`)
}
