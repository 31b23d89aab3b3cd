import type { Baseline } from '../judge/baseline.ts'
import { type Edits, failures, type FileRun, levelsOf, type Suite, type TestFile } from '../runner/suite.ts'

/** The code with probes in it. They tell which bugs edit a block that the tests have entered. */
export interface Tracer<Traced> {
  levels: readonly string[]
  edits: Edits
  /** The bugs that were not reached since the last call. A bug that has no probes is never among them. */
  takeUnreached: () => Traced[]
}

/** Gives each file of the traced levels its clean run, alone, and returns what each one never reaches. */
export async function trace<Traced>(
  suite: Suite,
  baseline: Baseline,
  files: TestFile[],
  { levels, edits, takeUnreached }: Tracer<Traced>,
): Promise<Map<TestFile, Traced[]>> {
  const unreached = new Map<TestFile, Traced[]>()
  for (const level of levelsOf(files).filter((name) => levels.includes(name))) {
    const own: TestFile[] = files.filter((file) => file.level === level)
    // What the config or a global set-up reaches, every file of the level does.
    await suite.run(edits, own.slice(0, 1), { only: [] })
    const afterSetUp: Traced[] = takeUnreached()

    for (const file of own) {
      const [run]: FileRun[] = await suite.run(edits, [file], {})
      const missed: Traced[] = takeUnreached().filter((bug) => afterSetUp.includes(bug))
      // A probe may be what failed, so this file has its clean run later, without them.
      if (!run?.finished || run.loadError !== undefined || failures(run).length > 0) continue
      baseline.record(run)
      unreached.set(file, missed)
    }
  }
  return unreached
}
