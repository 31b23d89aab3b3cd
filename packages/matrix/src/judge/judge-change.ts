import type { Clock } from '@testlevels/runtime'
import type { Part } from '../parts/parts.ts'
import type { Plan } from '../parts/plan.ts'
import { levelsOf, type Suite, type TestFile } from '../runner/suite.ts'
import { Baseline } from './baseline.ts'
import { type Job, runAndConfirm } from './confirm-catches.ts'
import type { Catch } from './failure-log.ts'
import { findCatch, type SearchResult } from './find-catch.ts'
import { likeliestFirst } from './likeliest.ts'
import { changedTestFiles, isWholeChange, type JudgedTest, judgeNewTests } from './new-tests.ts'
import { catchesIn, type ChangeReport, type PartVerdict, triedVerdict, untriedVerdict } from './verdicts.ts'

export interface JudgeOptions {
  allLevels: boolean
  /** Whether to judge the new tests too. Of several shards, only the first does. */
  judgeTests: boolean
  textOf: (file: string) => string
  progress: (line: string) => void
  clock: Clock
}

/** What the steps below share. */
interface Judging extends JudgeOptions {
  suite: Suite
  baseline: Baseline
  plan: Plan
  partsToTry: Part[]
  /** The test files that run first: those that the change touches, and those that have caught a part. */
  preferred: Set<string>
  newTests: JudgedTest[]
  verdicts: Map<Part, PartVerdict>
}

const SMALL_SUITE_FILES = 20

/** Runs the tests with the change, the new tests without it, and then the tests without each part in turn. */
export async function judgeChange(suite: Suite, plan: Plan, options: JudgeOptions): Promise<ChangeReport> {
  const changedTests: TestFile[] = changedTestFiles(suite, plan)
  const judging: Judging = {
    ...options,
    suite,
    baseline: new Baseline(suite),
    plan,
    partsToTry: plan.parts.filter(({ action }) => action !== 'none'),
    preferred: new Set(changedTests.map(({ file }) => file)),
    newTests: [],
    verdicts: new Map(),
  }

  await runWithChange(judging, changedTests)
  const jobs: Job[] = judging.partsToTry.map((part) => () => judgePart(judging, part))
  if (options.judgeTests && changedTests.length > 0) jobs.unshift(() => runNewTestsWithoutChange(judging))
  await runAndConfirm(judging.baseline, jobs)
  return reportOf(judging)
}

async function runWithChange(
  { suite, baseline, partsToTry, progress }: Judging,
  changedTests: TestFile[],
): Promise<void> {
  // In a large suite most files never need a clean run: only those that fail without a part get one.
  const runsAll: boolean = partsToTry.length > 0 && (suite.builds || suite.files.length <= SMALL_SUITE_FILES)
  progress('Running the tests with the change')
  await baseline.measure(runsAll ? suite.files : changedTests)
  baseline.requireUsable(suite.files)
}

const failingWithoutChange = ({ newTests }: Judging): Catch[] =>
  newTests.filter(({ verdict }) => verdict === 'fails-without')

async function runNewTestsWithoutChange(judging: Judging): Promise<Catch[]> {
  judging.progress('Running the new tests without the change')
  judging.newTests = await judgeNewTests(judging.suite, judging.baseline, judging.plan)
  return failingWithoutChange(judging)
}

async function judgePart(judging: Judging, part: Part): Promise<Catch[]> {
  const { suite, baseline, partsToTry, preferred, verdicts, progress, clock } = judging
  const start: number = clock.now()
  const results: SearchResult[] = await searchWithoutPart(judging, part)
  baseline.requireUsable(suite.files)

  const judged: PartVerdict = triedVerdict(part, results, Math.round(clock.now() - start) / 1000)
  verdicts.set(part, judged)
  progress(
    `[${partsToTry.indexOf(part) + 1}/${partsToTry.length}] ${part.file}:${part.line} ${judged.verdict}`,
  )

  const catches: Catch[] = catchesIn(results)
  for (const { testFile } of catches) preferred.add(testFile.file)
  return catches
}

async function searchWithoutPart(judging: Judging, part: Part): Promise<SearchResult[]> {
  const { suite, plan, allLevels, preferred, textOf } = judging
  const [caught] = failingWithoutChange(judging)
  // If the part is the whole change, the new tests have already run without it.
  if (caught && !allLevels && part.lostExports.length === 0 && isWholeChange(part, plan)) return [{ caught }]

  const files: TestFile[] = likeliestFirst(suite.files, [...part.edits.keys()], { preferred, textOf })
  if (!allLevels) return searchLikeliestFirst(judging, part, files)

  const results: SearchResult[] = []
  for (const level of levelsOf(suite.files)) {
    const ofLevel: TestFile[] = files.filter((file) => file.level === level)
    results.push(...(await searchLikeliestFirst(judging, part, ofLevel)))
  }
  return results
}

/** The first file runs by itself, so that its catch does not wait for other files to stop. */
async function searchLikeliestFirst(
  { suite, baseline }: Judging,
  part: Part,
  files: TestFile[],
): Promise<SearchResult[]> {
  const likeliest: TestFile[] = files.slice(0, 1)
  // Time the file on unchanged code first, to set its timeout.
  await baseline.measure(likeliest)
  const first: SearchResult = await findCatch(suite, baseline, part, likeliest)
  return first.caught ? [first] : [first, await findCatch(suite, baseline, part, files.slice(1))]
}

function reportOf({ suite, baseline, plan, newTests, verdicts }: Judging): ChangeReport {
  return {
    changes: plan.parts.map((part) => verdicts.get(part) ?? untriedVerdict(part)),
    tests: newTests.map(({ testFile, ...verdict }) => ({ file: testFile.file, ...verdict })),
    setAside: baseline.setAside(),
    leftOut: plan.leftOut,
    levelSeconds: baseline.secondsByLevel(levelsOf(suite.files)),
  }
}
