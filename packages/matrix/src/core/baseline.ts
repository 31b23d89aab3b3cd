import {
  failures,
  type FileRun,
  filesOf,
  type NamedTest,
  NO_EDITS,
  resultIn,
  type Suite,
  type TestFile,
  type TestResult,
} from './suite.ts'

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
/** A file with no more tests than this is always run whole: loading it is most of its time. */
const FEW_TESTS = 5

/** What the tests do with the code as it is. A file is run that way when it is first asked about. */
export class Baseline {
  readonly #suite: Suite
  readonly #runs = new Map<TestFile, FileRun>()
  readonly #flaky = new Map<TestFile, Set<string>>()
  #narrows = true

  constructor(suite: Suite) {
    this.#suite = suite
  }

  async measure(files: TestFile[]): Promise<void> {
    const unknown: TestFile[] = files.filter((file) => !this.#runs.has(file))
    for (const run of await this.#runAll(unknown)) this.adopt(run)
  }

  /** Takes this for its file's clean run. */
  adopt(run: FileRun): void {
    this.#runs.set(run.testFile, run)
  }

  /** Runs the tests once more, and marks the flaky. Returns those that fail apart from the rest of their file. */
  async recheck(catches: NamedTest[]): Promise<NamedTest[]> {
    const apart: NamedTest[] = catches.filter((test) => this.narrowTo([test]))
    const runs: FileRun[] = await this.#runAll(filesOf(apart), this.narrowTo(apart))
    const doubtful: NamedTest[] = apart.filter((test) => resultIn(runs, test)?.state !== 'passed')
    if (doubtful.length > 0) this.keepFilesWhole()

    await this.#findFlaky(filesOf(catches.filter((test) => !apart.includes(test))))
    return doubtful
  }

  /** The names to give a run that repeats just these tests, or `undefined` if their files must run whole. */
  narrowTo(tests: NamedTest[]): string[] | undefined {
    const standsAlone = ({ testFile, name }: NamedTest): boolean => {
      const all: TestResult[] = this.of(testFile)?.tests ?? []
      return all.length > FEW_TESTS && all.some((test) => test.name === name)
    }
    return this.#narrows && tests.length > 0 && tests.every(standsAlone)
      ? tests.map(({ name }) => name)
      : undefined
  }

  /** A test did alone what it had not done in its file. It may depend on the others, so none runs alone again. */
  keepFilesWhole(): void {
    this.#narrows = false
  }

  /** What passed before and does not now is flaky. */
  async #findFlaky(files: TestFile[]): Promise<void> {
    for (const { testFile, tests } of await this.#runAll(files)) {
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
  async #runAll(files: TestFile[], only?: string[]): Promise<FileRun[]> {
    if (files.length === 0) return []
    const runs: FileRun[] = (await this.#suite.run(NO_EDITS, files, { only })).filter((run) => run.finished)
    if (runs.length === 0) throw new Error(`vitest did not run ${files[0]?.file}`)
    const rest: TestFile[] = files.filter((file) => !runs.some((run) => run.testFile === file))
    return [...runs, ...(await this.#runAll(rest, only))]
  }
}

export const describeSetAside = ({ file, name, reason, message }: SetAside): string =>
  `${[file, name].filter(Boolean).join(' > ')} (${reason}${message ? `: ${message.split('\n')[0]}` : ''})`
