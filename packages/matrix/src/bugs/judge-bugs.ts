import type { Clock } from '@testlevels/runtime'
import { Baseline, describeSetAside, type SetAside } from '../judge/baseline.ts'
import type { Bug } from './bug.ts'
import { type Job, runAndConfirm } from '../judge/confirm-catches.ts'
import type { Catch } from '../judge/failure-log.ts'
import { catchesIn } from '../judge/verdicts.ts'
import { likeliestFirst } from '../judge/likeliest.ts'
import type { BugResult, LevelResult, Matrix } from '../report/results.ts'
import { type SearchResult, findCatch } from '../judge/find-catch.ts'
import {
  describeTest,
  type Edits,
  levelsOf,
  type Suite,
  type TestFile,
  type TestResult,
} from '../runner/suite.ts'
import { trace, type Tracer } from './trace.ts'

export interface PreparedBug {
  bug: Bug
  /** An error says why the bug cannot be tried. */
  edits: Edits | Error
  /** The test files that could notice it. */
  files: TestFile[]
}

export interface BugOptions {
  levels?: readonly string[] | undefined
  requireGreen?: boolean | undefined
  firstCatch?: boolean | undefined
  failOnce?: boolean | undefined
  tracer?: Tracer<PreparedBug> | undefined
  textOf: (file: string) => string
  progress: (line: string) => void
  clock: Clock
}

/** What the steps below share. */
interface Judging extends BugOptions {
  suite: Suite
  baseline: Baseline
  levels: readonly string[]
}

interface Judged {
  result: Partial<BugResult>
  catches: Catch[]
}

/** Runs the tests without a bug, and then every level with each bug in turn. */
export async function judgeBugs(suite: Suite, bugs: PreparedBug[], options: BugOptions): Promise<Matrix> {
  const { levels = levelsOf(suite.files), progress, clock } = options
  const baseline = new Baseline(suite)
  const judging: Judging = { ...options, suite, baseline, levels }
  const unreached: Map<TestFile, PreparedBug[]> = await runWithoutBugs(judging, bugs)

  const results: BugResult[] = []
  const jobs: Job[] = bugs.map((prepared, index) => async () => {
    const { id, description } = prepared.bug
    progress(`[${index + 1}/${bugs.length}] ${id}`)
    const start: number = clock.now()
    const spared: TestFile[] = prepared.files.filter((file) => unreached.get(file)?.includes(prepared))
    const { result, catches } = await judgeBug(judging, prepared, spared)
    results[index] = {
      id,
      description,
      caughtBy: [],
      ...result,
      seconds: Math.round(clock.now() - start) / 1000,
    }
    progress(`  ${summary(results[index])}`)
    return catches
  })
  await runAndConfirm(baseline, jobs)

  for (const test of baseline.setAside()) progress(`Set aside: ${describeSetAside(test)}`)
  return { levelSeconds: baseline.secondsByLevel(levels), bugs: results }
}

/** Gives a clean run to each file that a bug can affect. Returns the bugs that each traced file never reaches. */
async function runWithoutBugs(judging: Judging, bugs: PreparedBug[]): Promise<Map<TestFile, PreparedBug[]>> {
  const { suite, baseline, levels, tracer, requireGreen, progress } = judging
  const needed: TestFile[] = suite.files.filter(
    (file) => levels.includes(file.level) && bugs.some(({ files }) => files.includes(file)),
  )
  progress('Running them without a bug')
  const unreached: Map<TestFile, PreparedBug[]> = tracer
    ? await trace(suite, baseline, needed, tracer)
    : new Map()
  await baseline.measure(needed)
  const red: SetAside | undefined = baseline.setAside()[0]
  if (red && requireGreen) throw new Error(`The tests fail without any bug: ${describeSetAside(red)}`)
  if (needed.length > 0) baseline.requireUsable(needed)
  return unreached
}

/** Tries one bug at each level. The `spared` files never reach it, so they run only if nothing else catches it. */
async function judgeBug(judging: Judging, bug: PreparedBug, spared: TestFile[]): Promise<Judged> {
  const { suite, baseline, firstCatch, failOnce, textOf, clock } = judging
  const { edits } = bug
  if (edits instanceof Error) return { result: { error: edits.message }, catches: [] }

  const ordered: TestFile[] = likeliestFirst(bug.files, [...edits.keys()], { preferred: new Set(), textOf })
  const levels: Record<string, LevelResult> = {}
  const searches: SearchResult[] = []
  for (const level of judging.levels) {
    const files: TestFile[] = ordered.filter((file) => file.level === level)
    if (firstCatch && files.length > 0 && catchesIn(searches).length > 0) {
      levels[level] = { outcome: 'not tried', skipped: 0, seconds: 0 }
      continue
    }
    const start: number = clock.now()
    const toRun: TestFile[] = files.filter((file) => !spared.includes(file))
    const search: SearchResult = await findCatch(suite, baseline, { edits, failOnce }, toRun)
    searches.push(search)
    levels[level] = {
      ...outcomeOf(baseline, files, search),
      seconds: Math.round((clock.now() - start) / 100) / 10,
    }
  }

  const catches: Catch[] = catchesIn(searches)
  if (catches.length === 0) {
    // A probe does not see a test that reads the code as text, so the spared files run before a bug may survive.
    if (spared.length > 0) return judgeBug(judging, bug, [])
    const reason: string | undefined = searches.find(
      (search) => search.inconclusiveReason,
    )?.inconclusiveReason
    if (reason) return { result: { error: `it does not build or load:\n${reason}` }, catches }
  }
  return { result: { caughtBy: catches.map(({ testFile }) => testFile.level), levels }, catches }
}

function outcomeOf(
  baseline: Baseline,
  files: TestFile[],
  { caught, inconclusiveReason }: SearchResult,
): Omit<LevelResult, 'seconds'> {
  if (caught) return { outcome: 'caught', firstFailure: describeTest(caught), skipped: 0 }
  const tests: TestResult[] = files.flatMap((file) => baseline.of(file)?.tests ?? [])
  const skipped: number = tests.filter(({ state }) => state === 'skipped').length
  if (files.length === 0) return { outcome: 'no tests', skipped }
  const ran: boolean = tests.some(({ state }) => state === 'passed') && inconclusiveReason === undefined
  return { outcome: ran ? 'missed' : 'not run', skipped }
}

function summary({ error, caughtBy, seconds }: BugResult): string {
  if (error !== undefined) return 'error'
  return `${caughtBy.length > 0 ? `caught by ${caughtBy.join(', ')}` : 'survived'} (${seconds.toFixed(0)} s)`
}
