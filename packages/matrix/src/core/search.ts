import type { Baseline } from './baseline.ts'
import {
  type Edits,
  failures,
  type FileRun,
  HANGS,
  type NamedTest,
  resultIn,
  type Suite,
  type TestFile,
  type TestResult,
} from './suite.ts'

/** A test that noticed an edit. */
export type Catch = NamedTest

export interface Finding {
  caught?: Catch
  /** Why some of the tests could not judge the edits. */
  obstacle?: string | undefined
}

export interface Trial {
  edits: Edits
  lostExports?: string[] | undefined
  /** A failure need not be seen twice, unless it is a hang. */
  failOnce?: boolean | undefined
}

const MAX_RUNS_OF_A_FILE = 10
const DOES_NOT_LOAD =
  /Transform failed|PARSE_ERROR|Cannot find (module|package)|ERR_MODULE_NOT_FOUND|Failed to (load url|resolve import|parse source)|does not provide an export named/

/** A test may import code as it runs, or start a program that does. */
export function failedToLoad({ message = '' }: TestResult, lostExports: string[] = []): boolean {
  // vitest gives `undefined` for an export that is not there, where Node.js would refuse to load.
  const missing: string = /([\w$]+)\)* is not a (function|constructor)/.exec(message)?.[1] ?? ''
  return DOES_NOT_LOAD.test(message) || lostExports.includes(missing)
}

/**
 * Runs the files against the edits until a test that passes without them has failed twice. The caller has yet
 * to see that test pass once more: see `Baseline.recheck`.
 */
export async function findCatch(
  suite: Suite,
  baseline: Baseline,
  { edits, lostExports, failOnce }: Trial,
  files: TestFile[],
): Promise<Finding> {
  const finding: Finding = {}
  const pending = new Set<TestFile>(files)
  /** The failures that each file has shown since its clean run. */
  const seen = new Map<TestFile, string[]>()
  const unloadable = new Map<TestFile, string[]>()
  const excused = (file: TestFile): string[] => [...baseline.excused(file), ...(unloadable.get(file) ?? [])]
  const newFailures = (run: FileRun): TestResult[] =>
    failures(run).filter(({ name }) => !excused(run.testFile).includes(name))
  // A busy machine can make a file look as if it hung, so the second time it is given longer.
  const limitMs = (file: TestFile): number | undefined => {
    const limit: number | undefined = baseline.limitMs(file)
    return limit && seen.get(file)?.includes(HANGS) ? 2 * limit : limit
  }

  /** Returns whether the file must be run again, alone, to confirm what it showed. */
  function weigh(run: FileRun): boolean {
    const { testFile, tests, loadError } = run
    const earlier: string[] = seen.get(testFile) ?? []
    for (const { name, state } of tests) {
      if (state === 'passed' && earlier.includes(name)) baseline.markFlaky(testFile, name)
    }
    for (const test of newFailures(run).filter((failed) => failedToLoad(failed, lostExports))) {
      finding.obstacle ??= `${testFile.file} > ${test.name}: ${test.message}`
      unloadable.set(testFile, [...(unloadable.get(testFile) ?? []), test.name])
    }
    if (loadError !== undefined) finding.obstacle ??= loadError

    const names: string[] = newFailures(run).map(({ name }) => name)
    const repeated: string | undefined = names.find(
      (name) => earlier.includes(name) || (failOnce && name !== HANGS),
    )
    if (repeated !== undefined) finding.caught ??= { testFile, name: repeated }
    if (names.length > 0) seen.set(testFile, [...earlier, ...names])
    else if (run.finished) pending.delete(testFile)
    return names.length > 0
  }

  const suspects: TestFile[] = []
  const alone = new Map<TestFile, number>()
  while (!finding.caught) {
    const suspect: TestFile | undefined = suspects.shift()
    const next: TestFile[] = (suspect ? [suspect] : [...pending]).filter((file) => baseline.isUsable(file))
    if (!suspect && next.length === 0) break
    if (suspect) alone.set(suspect, (alone.get(suspect) ?? 0) + 1)
    if (suspect && (alone.get(suspect) ?? 0) > MAX_RUNS_OF_A_FILE) {
      finding.obstacle ??= `${suspect.file} fails in another way each time`
      pending.delete(suspect)
      continue
    }

    const failed: Catch[] = next.flatMap(
      (testFile) => seen.get(testFile)?.map((name) => ({ testFile, name })) ?? [],
    )
    const only: string[] | undefined = suspect && baseline.narrowTo(failed)
    const runs: FileRun[] = await suite.run(edits, next, { stopUnless: excused, limitMs, only })
    if (only && !failed.some((test) => resultIn(runs, test)?.state === 'failed')) {
      baseline.keepFilesWhole()
      return findCatch(suite, baseline, { edits, lostExports, failOnce }, files)
    }
    const unmeasured: FileRun[] = runs.filter(
      (run) => !baseline.of(run.testFile) && (run.loadError !== undefined || failures(run).length > 0),
    )
    await baseline.measure(unmeasured.map(({ testFile }) => testFile))
    for (const run of runs.filter(({ testFile }) => baseline.isUsable(testFile))) {
      // Two failures count only if they follow the clean run: a test may fail every other time.
      const startsOver: boolean = unmeasured.includes(run) && newFailures(run).length > 0
      if (startsOver || weigh(run)) suspects.push(run.testFile)
    }
  }
  return finding
}
