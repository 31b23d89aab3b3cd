import { failures, type FileRun, NO_EDITS, type Suite, type TestFile, type TestResult } from './suite.ts'

/** A test that can catch nothing, and why. */
export interface SetAside {
  file: string
  /** Absent when the whole file does not load. */
  name?: string
  reason: 'fails anyway' | 'flaky' | 'does not load'
  message?: string | undefined
}

const GRACE_MS = 5000
const SLOWDOWN = 3

/** What the tests do with the code as it is. A file is run that way when it is first asked about. */
export class Baseline {
  readonly #suite: Suite
  readonly #runs = new Map<TestFile, FileRun>()
  readonly #flaky = new Map<TestFile, Set<string>>()

  constructor(suite: Suite) {
    this.#suite = suite
  }

  async measure(files: TestFile[]): Promise<void> {
    const unknown: TestFile[] = files.filter((file) => !this.#runs.has(file))
    for (const run of await this.#runAll(unknown)) this.#runs.set(run.testFile, run)
  }

  /** Runs the files once more. What passed before and does not now is flaky. */
  async recheck(files: TestFile[]): Promise<void> {
    for (const { testFile, tests } of await this.#runAll([...new Set(files)])) {
      const states = new Map<string, string>(tests.map(({ name, state }) => [name, state]))
      for (const { name, state } of [...(this.of(testFile)?.tests ?? []), ...tests]) {
        if (state !== 'skipped' && states.get(name) !== 'passed' && !this.excused(testFile).includes(name))
          this.markFlaky(testFile, name)
      }
    }
  }

  of(file: TestFile): FileRun | undefined {
    return this.#runs.get(file)
  }

  markFlaky(file: TestFile, name: string): void {
    this.#flaky.set(file, new Set(this.#flaky.get(file)).add(name))
  }

  /** The tests of a file whose failure says nothing, because they do not reliably pass as it is. */
  excused(file: TestFile): string[] {
    const notPassing: TestResult[] = this.of(file)?.tests.filter(({ state }) => state !== 'passed') ?? []
    return [...notPassing.map(({ name }) => name), ...(this.#flaky.get(file) ?? [])]
  }

  /** False once a file is known to have no test that could catch anything. */
  isUsable(file: TestFile): boolean {
    const excused = new Set<string>(this.excused(file))
    return this.of(file)?.tests.some(({ name }) => !excused.has(name)) ?? true
  }

  limitMs(file: TestFile): number | undefined {
    const run: FileRun | undefined = this.of(file)
    return run && GRACE_MS + SLOWDOWN * run.ms
  }

  /** The sum of the times of a level's files. */
  seconds(level: string): number {
    const runs: FileRun[] = [...this.#runs.values()].filter(({ testFile }) => testFile.level === level)
    return Math.round(runs.reduce((sum, { ms }) => sum + ms, 0) / 100) / 10
  }

  setAside(): SetAside[] {
    return [...this.#runs.values()].flatMap((run): SetAside[] => {
      const { file } = run.testFile
      if (run.loadError !== undefined) return [{ file, reason: 'does not load', message: run.loadError }]
      return [
        ...failures(run).map(({ name, message }): SetAside => ({
          file,
          name,
          reason: 'fails anyway',
          message,
        })),
        ...[...(this.#flaky.get(run.testFile) ?? [])].map((name): SetAside => ({
          file,
          name,
          reason: 'flaky',
        })),
      ]
    })
  }

  /** A hang or a crash ends a run early, so the files that it did not reach are run after it. */
  async #runAll(files: TestFile[]): Promise<FileRun[]> {
    if (files.length === 0) return []
    const runs: FileRun[] = (await this.#suite.run(NO_EDITS, files, {})).filter((run) => run.finished)
    if (runs.length === 0) throw new Error(`vitest did not run ${files[0]?.file}`)
    const rest: TestFile[] = files.filter((file) => !runs.some((run) => run.testFile === file))
    return [...runs, ...(await this.#runAll(rest))]
  }
}

export const describeSetAside = ({ file, name, reason, message }: SetAside): string =>
  `${[file, name].filter(Boolean).join(' > ')} (${reason}${message ? `: ${message.split('\n')[0]}` : ''})`
