import type { Clock } from '@testlevels/runtime'
import { Baseline, type SetAside } from './baseline.ts'
import { describeCatch, type Job, levelsOf, requireUsableTests, runConfirmed } from './judge.ts'
import { likeliestFirst } from './likeliest.ts'
import {
  changedTestFiles,
  isWholeChange,
  type JudgedTest,
  judgeNewTests,
  type TestVerdict,
} from './new-tests.ts'
import type { Excerpt, Part } from './parts.ts'
import type { Plan } from './plan.ts'
import { type Catch, type Finding, findCatch } from './search.ts'
import type { Suite, TestFile } from './suite.ts'

export interface PartVerdict {
  file: string
  line: number
  verdict: 'caught' | 'survived' | 'no-behaviour' | 'inconclusive'
  caughtBy: string[]
  firstFailure: string | null
  reason?: string | undefined
  action: Part['action']
  excerpts: Excerpt[]
  seconds: number
}

export interface ChangeReport {
  changes: PartVerdict[]
  tests: TestVerdict[]
  setAside: SetAside[]
  leftOut: string[]
  /** The seconds that each level's files took with the change, as far as they were run that way. */
  levelSeconds: Record<string, number>
}

export interface JudgeOptions {
  allLevels: boolean
  /** Whether to judge the new tests too. Of several shards, one does. */
  judgeTests: boolean
  textOf: (file: string) => string
  progress: (line: string) => void
  clock: Clock
}

const SMALL_SUITE_FILES = 20

export function unjudged({ file, line, action, excerpts }: Part): PartVerdict {
  const lines: Excerpt[] = excerpts.map((at) => ({
    file: at.file,
    line: at.line,
    removed: at.removed,
    added: at.added,
  }))
  return {
    file,
    line,
    verdict: 'no-behaviour',
    caughtBy: [],
    firstFailure: null,
    action,
    excerpts: lines,
    seconds: 0,
  }
}

function verdictOf(findings: Finding[], catches: Catch[]): Partial<PartVerdict> {
  const caughtBy: string[] = catches.map(({ testFile }) => testFile.level)
  if (catches[0]) return { verdict: 'caught', caughtBy, firstFailure: describeCatch(catches[0]) }
  const reason: string | undefined = findings.find(({ obstacle }) => obstacle !== undefined)?.obstacle
  return reason === undefined ? { verdict: 'survived' } : { verdict: 'inconclusive', reason }
}

/** The likeliest file runs alone: a catch then waits for no other file to stop. */
async function findCatchSoon(
  suite: Suite,
  baseline: Baseline,
  part: Part,
  files: TestFile[],
): Promise<Finding[]> {
  // Its clean run gives it a close limit for a hang, and a catch would need that run anyway.
  await baseline.measure(files.slice(0, 1))
  const likeliest: Finding = await findCatch(suite, baseline, part, files.slice(0, 1))
  return likeliest.caught ? [likeliest] : [likeliest, await findCatch(suite, baseline, part, files.slice(1))]
}

/** Takes out the whole change, and then each part in turn, and sees what the tests say. */
export async function judgeChange(suite: Suite, plan: Plan, options: JudgeOptions): Promise<ChangeReport> {
  const { allLevels, textOf, progress, clock } = options
  const baseline = new Baseline(suite)
  const changedTests: TestFile[] = changedTestFiles(suite, plan)
  const favourites = new Set<string>(changedTests.map(({ file }) => file))
  const tried: Part[] = plan.parts.filter(({ action }) => action !== 'none')

  // In a large suite most files never need a clean run: only those that fail without a part get one.
  const cleanFirst: boolean = tried.length > 0 && (suite.builds || suite.files.length <= SMALL_SUITE_FILES)
  progress('Running the tests with the change')
  await baseline.measure(cleanFirst ? suite.files : changedTests)
  requireUsableTests(baseline, suite.files)

  let tests: JudgedTest[] = []
  const provingTests = (): Catch[] => tests.filter(({ verdict }) => verdict === 'fails-without')
  async function judgeTests(): Promise<Catch[]> {
    progress('Running the new tests without the change')
    tests = await judgeNewTests(suite, baseline, plan)
    return provingTests()
  }

  async function search(part: Part): Promise<Finding[]> {
    const [caught] = provingTests()
    // The new tests have just been run against this very code.
    if (caught && !allLevels && part.lostExports.length === 0 && isWholeChange(part, plan))
      return [{ caught }]

    const files: TestFile[] = likeliestFirst(suite.files, [...part.edits.keys()], { favourites, textOf })
    const rounds: TestFile[][] = allLevels
      ? levelsOf(suite.files).map((level) => files.filter((file) => file.level === level))
      : [files]
    const findings: Finding[] = []
    for (const round of rounds) findings.push(...(await findCatchSoon(suite, baseline, part, round)))
    return findings
  }

  const verdicts = new Map<Part, PartVerdict>()
  async function judgePart(part: Part): Promise<Catch[]> {
    const start: number = clock.now()
    const findings: Finding[] = await search(part)
    requireUsableTests(baseline, suite.files)

    const catches: Catch[] = findings.flatMap(({ caught }) => caught ?? [])
    for (const { testFile } of catches) favourites.add(testFile.file)
    const seconds = Math.round(clock.now() - start) / 1000
    const result: PartVerdict = { ...unjudged(part), ...verdictOf(findings, catches), seconds }
    verdicts.set(part, result)
    progress(`[${tried.indexOf(part) + 1}/${tried.length}] ${part.file}:${part.line} ${result.verdict}`)
    return catches
  }

  const jobs: Job[] = tried.map((part) => () => judgePart(part))
  if (options.judgeTests && changedTests.length > 0) jobs.unshift(judgeTests)
  await runConfirmed(baseline, jobs)

  return {
    changes: plan.parts.map((part) => verdicts.get(part) ?? unjudged(part)),
    tests: tests.map(({ testFile, ...verdict }) => ({ file: testFile.file, ...verdict })),
    setAside: baseline.setAside(),
    leftOut: plan.leftOut,
    levelSeconds: Object.fromEntries(levelsOf(suite.files).map((level) => [level, baseline.seconds(level)])),
  }
}
