import { readFile, writeFile } from 'node:fs/promises'
import { relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  type DryRunOptions,
  type DryRunResult,
  DryRunStatus,
  type MutantRunOptions,
  type MutantRunResult,
  MutantRunStatus,
  type TestRunner,
  type TestRunnerCapabilities,
  TestStatus,
} from '@stryker-mutator/api/test-runner'
import type { TestSpecification, Vitest } from 'vitest/node'
import { batches, fileOf, type TimedTest } from './batches.ts'
import { WarmPool } from './warm-pool.ts'

const FORGET_HITS: string = fileURLToPath(new URL('forget-hits.ts', import.meta.url))

// In the sandbox. One of Stryker's processes times the tests, and all of them need the times.
const TIMES_FILE = 'test-times.json'

// A test hangs when it takes five times as long as the slowest of its batch did without a mutant, and 3 s more.
const HANG_FACTOR = 5
const HANG_MS = 3000
// No test's time includes `beforeAll`, which may start a server.
const HOOK_MS = 10_000

// Each run leaves its modules in the worker's heap, and collecting garbage soon costs more than a new worker.
const MUTANTS_PER_WORKER = 50

/** Stryker's own runner for vitest. */
export type VitestRunner = Required<TestRunner> & { ctx: Vitest }

const isHang = (result: MutantRunResult): boolean =>
  result.status === MutantRunStatus.Killed && /^(Test|Hook) timed out/.test(result.failureMessage)

/** Runs Stryker's runner on a warm pool, likeliest tests first, and checks each kill. */
export class WarmRunner implements TestRunner {
  readonly #runner: VitestRunner
  readonly #pool = new WarmPool()
  readonly #importers = new Map<string, Set<string>>()
  /** For each source file, the tests that have killed a mutant of it. */
  readonly #killers = new Map<string, Set<string>>()
  #tests?: TimedTest[]
  #mutants = 0

  constructor(runner: VitestRunner) {
    this.#runner = runner
  }

  capabilities(): TestRunnerCapabilities {
    return { reloadEnvironment: true }
  }

  async init(): Promise<void> {
    await this.#runner.init()
    for (const { config } of this.#runner.ctx.projects) {
      Object.assign(config, { pool: this.#pool.name, poolRunner: this.#pool })
      config.setupFiles.push(FORGET_HITS)
    }
  }

  async dryRun(options: DryRunOptions): Promise<DryRunResult> {
    const result: DryRunResult = await this.#runner.dryRun(options)
    if (result.status === DryRunStatus.Complete) {
      const ran: TimedTest[] = result.tests.filter(({ status }) => status === TestStatus.Success)
      await writeFile(TIMES_FILE, JSON.stringify(ran, ['id', 'timeSpentMs']))
    }
    return result
  }

  async mutantRun(options: MutantRunOptions): Promise<MutantRunResult> {
    if (++this.#mutants % MUTANTS_PER_WORKER === 0) await this.#pool.discard()
    const source: string = relative(process.cwd(), options.sandboxFileName)
    const tests: TimedTest[] = await this.#testsFor(options)
    const killers: Set<string> = this.#killers.get(source) ?? new Set()
    for (const batch of batches(tests, source, killers)) {
      const result: MutantRunResult = await this.#checkedRun(options, batch)
      if (isHang(result)) return { status: MutantRunStatus.Timeout, reason: 'A test hangs.' }
      if (result.status === MutantRunStatus.Killed)
        this.#killers.set(source, new Set([...killers, ...result.killedBy]))
      if (result.status !== MutantRunStatus.Survived) return result
    }
    return { status: MutantRunStatus.Survived, nrOfTests: tests.length }
  }

  async dispose(): Promise<void> {
    await this.#pool.discard()
    await this.#runner.dispose()
  }

  /**
   * What an earlier mutant left in the process could fail a test, and a busy machine could make one look as if it
   * hung. So the test must then pass without the mutant. If it does not, both runs are repeated in new processes.
   */
  async #checkedRun(options: MutantRunOptions, batch: TimedTest[]): Promise<MutantRunResult> {
    const unmutated: MutantRunOptions = { ...options, activeMutant: { ...options.activeMutant, id: 'none' } }
    for (const inNewProcesses of [false, true]) {
      if (inNewProcesses) await this.#pool.discard()
      const result: MutantRunResult = await this.#run(options, batch)
      if (result.status !== MutantRunStatus.Killed) return result

      if (inNewProcesses) await this.#pool.discard()
      const killers: TimedTest[] = batch.filter(({ id }) => result.killedBy.includes(id))
      if ((await this.#run(unmutated, killers)).status === MutantRunStatus.Survived) return result
    }
    return { status: MutantRunStatus.Survived, nrOfTests: batch.length }
  }

  async #run(options: MutantRunOptions, batch: TimedTest[]): Promise<MutantRunResult> {
    const limit: number = Math.ceil(
      HANG_MS + HANG_FACTOR * Math.max(0, ...batch.map((test) => test.timeSpentMs)),
    )
    for (const { config } of this.#runner.ctx.projects) {
      Object.assign(config, { testTimeout: limit, hookTimeout: Math.max(limit, HOOK_MS) })
    }

    const result: MutantRunResult = await this.#runner
      .mutantRun({ ...options, mutantActivation: 'static', testFilter: batch.map(({ id }) => id) })
      .catch((error) => ({ status: MutantRunStatus.Error, errorMessage: String(error) }))
    if (isHang(result) || result.status === MutantRunStatus.Error) await this.#pool.discard()
    return result
  }

  /** Stryker names no tests for a mutant that runs as its module loads. Any that imports the module can see it. */
  async #testsFor({ testFilter, sandboxFileName }: MutantRunOptions): Promise<TimedTest[]> {
    const tests: TimedTest[] = (this.#tests ??= JSON.parse(await readFile(TIMES_FILE, 'utf8')))
    if (testFilter) {
      const covering = new Set(testFilter)
      return tests.filter(({ id }) => covering.has(id))
    }
    const files: Set<string> =
      this.#importers.get(sandboxFileName) ?? (await this.#importersOf(sandboxFileName))
    this.#importers.set(sandboxFileName, files)
    return tests.filter((test) => files.has(fileOf(test)))
  }

  async #importersOf(source: string): Promise<Set<string>> {
    const { ctx } = this.#runner
    ctx.config.related = [source]
    const related: TestSpecification[] = await ctx.getRelevantTestSpecifications()
    return new Set(related.map(({ moduleId }) => relative(process.cwd(), moduleId)))
  }
}
