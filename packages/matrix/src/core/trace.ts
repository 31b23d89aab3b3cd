import type { Baseline } from './baseline.ts'
import { levelsOf } from './judge.ts'
import { type Edits, failures, type FileRun, type Suite, type TestFile } from './suite.ts'

/** The code with probes in it, which tell whose edited blocks have been entered. */
export interface Tracer<Subject> {
  levels: readonly string[]
  edits: Edits
  /** Those that were not reached since the last call. One that has no probes is never among them. */
  takeUnreached: () => Subject[]
}

/** Gives each file of the traced levels its clean run, alone, and returns what each one never reaches. */
export async function trace<Subject>(
  suite: Suite,
  baseline: Baseline,
  files: TestFile[],
  { levels, edits, takeUnreached }: Tracer<Subject>,
): Promise<Map<TestFile, Subject[]>> {
  const unreached = new Map<TestFile, Subject[]>()
  for (const level of levelsOf(files).filter((name) => levels.includes(name))) {
    const own: TestFile[] = files.filter((file) => file.level === level)
    // What the config or a global set-up reaches, every file of the level does.
    await suite.run(edits, own.slice(0, 1), { only: [] })
    const afterSetUp: Subject[] = takeUnreached()

    for (const file of own) {
      const [run]: FileRun[] = await suite.run(edits, [file], {})
      const subjects: Subject[] = takeUnreached().filter((subject) => afterSetUp.includes(subject))
      // A probe may be what failed, so this file has its clean run later, without them.
      if (!run?.finished || run.loadError !== undefined || failures(run).length > 0) continue
      baseline.adopt(run)
      unreached.set(file, subjects)
    }
  }
  return unreached
}
