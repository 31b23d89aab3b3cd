import type { Clock } from '@testlevels/runtime'
import { Baseline, describeSetAside, type SetAside } from './baseline.ts'
import type { Bug } from './bug.ts'
import { describeCatch, type Job, levelsOf, requireUsableTests, runConfirmed } from './judge.ts'
import { likeliestFirst } from './likeliest.ts'
import type { BugResult, LevelResult, Matrix } from './results.ts'
import { type Catch, type Finding, findCatch } from './search.ts'
import type { Edits, Suite, TestFile, TestResult } from './suite.ts'
import { trace, type Tracer } from './trace.ts'

export interface PreparedBug {
  bug: Bug
  /** Or why it cannot be tried. */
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

/** `tests` are those of the level, as they were without the bug. */
function outcomeOf(
  files: TestFile[],
  tests: TestResult[],
  { caught, obstacle }: Finding,
): Omit<LevelResult, 'seconds'> {
  if (caught) return { outcome: 'caught', firstFailure: describeCatch(caught), skipped: 0 }
  const skipped: number = tests.filter(({ state }) => state === 'skipped').length
  if (files.length === 0) return { outcome: 'no tests', skipped }
  return {
    outcome: tests.some(({ state }) => state === 'passed') && obstacle === undefined ? 'missed' : 'not run',
    skipped,
  }
}

function summary({ error, caughtBy, seconds }: BugResult): string {
  if (error !== undefined) return 'error'
  return `${caughtBy.length > 0 ? `caught by ${caughtBy.join(', ')}` : 'survived'} (${seconds.toFixed(0)} s)`
}

/** Runs the tests without a bug, and then every level with each bug in turn. */
export async function judgeBugs(suite: Suite, bugs: PreparedBug[], options: BugOptions): Promise<Matrix> {
  const { levels = levelsOf(suite.files), tracer, textOf, progress, clock } = options
  const baseline = new Baseline(suite)
  const needed: TestFile[] = suite.files.filter(
    (file) => levels.includes(file.level) && bugs.some(({ files }) => files.includes(file)),
  )
  progress('Running them without a bug')
  const unreached: Map<TestFile, PreparedBug[]> = tracer
    ? await trace(suite, baseline, needed, tracer)
    : new Map()
  await baseline.measure(needed)
  const red: SetAside | undefined = baseline.setAside()[0]
  if (red && options.requireGreen) throw new Error(`The tests fail without any bug: ${describeSetAside(red)}`)
  if (needed.length > 0) requireUsableTests(baseline, needed)

  async function judge(
    { edits, files }: Omit<PreparedBug, 'bug'>,
    spared: TestFile[],
  ): Promise<[Partial<BugResult>, Catch[]]> {
    if (edits instanceof Error) return [{ error: edits.message }, []]
    const ordered: TestFile[] = likeliestFirst(files, [...edits.keys()], { favourites: new Set(), textOf })
    const results: Record<string, LevelResult> = {}
    const findings: Finding[] = []
    for (const level of levels) {
      const start: number = clock.now()
      const own: TestFile[] = ordered.filter((file) => file.level === level)
      if (options.firstCatch && own.length > 0 && findings.some(({ caught }) => caught)) {
        results[level] = { outcome: 'not tried', skipped: 0, seconds: 0 }
        continue
      }
      const finding: Finding = await findCatch(
        suite,
        baseline,
        { edits, failOnce: options.failOnce },
        own.filter((file) => !spared.includes(file)),
      )
      const tests: TestResult[] = own.flatMap((file) => baseline.of(file)?.tests ?? [])
      findings.push(finding)
      results[level] = {
        ...outcomeOf(own, tests, finding),
        seconds: Math.round((clock.now() - start) / 100) / 10,
      }
    }
    const catches: Catch[] = findings.flatMap(({ caught }) => caught ?? [])
    // A probe does not see a test that reads the code as text, so a bug never survives on its word.
    if (catches.length === 0 && spared.length > 0) return judge({ edits, files }, [])
    const obstacle: string | undefined = findings.find((finding) => finding.obstacle)?.obstacle
    if (obstacle && catches.length === 0) return [{ error: `it does not build or load:\n${obstacle}` }, []]
    return [{ caughtBy: catches.map(({ testFile }) => testFile.level), levels: results }, catches]
  }

  const results: BugResult[] = []
  const jobs: Job[] = bugs.map((prepared, index) => async () => {
    const { id, description } = prepared.bug
    progress(`[${index + 1}/${bugs.length}] ${id}`)
    const start: number = clock.now()
    const [found, catches] = await judge(
      prepared,
      prepared.files.filter((file) => unreached.get(file)?.includes(prepared)),
    )
    const result: BugResult = {
      id,
      description,
      caughtBy: [],
      ...found,
      seconds: Math.round(clock.now() - start) / 1000,
    }
    results[index] = result
    progress(`  ${summary(result)}`)
    return catches
  })
  await runConfirmed(baseline, jobs)

  for (const test of baseline.setAside()) progress(`Set aside: ${describeSetAside(test)}`)
  return {
    levelSeconds: Object.fromEntries(levels.map((level) => [level, baseline.seconds(level)])),
    bugs: results,
  }
}
