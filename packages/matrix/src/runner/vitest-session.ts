import { join } from 'node:path'
import type { Ready, Reply } from './messages.ts'
import {
  DEFAULT_SILENCE_MS,
  type RunOutcome,
  RunTracker,
  SETUP_LIMIT_MS,
  silenceWithoutCleanRun,
  type WatchedFile,
} from './run-tracker.ts'
import type { ScratchFolder } from './scratch-folder.ts'
import { type FileRun, loadFailures, type RunOptions, type TestFile } from './suite.ts'
import { type VitestOptions, VitestProcess } from './vitest-process.ts'

interface Running {
  vitest: VitestProcess
  ready: Ready
  /** The files that have run in a stateful level, and so cannot run again in this process. */
  leftState: Set<TestFile>
}

/** The vitest of one folder. It is kept running for as long as nothing in it can be stale. */
export class VitestSession {
  /** The files outside node_modules that the tests have loaded. */
  readonly loaded = new Set<string>()
  readonly #scratch: ScratchFolder
  readonly #folder: string
  readonly #options: VitestOptions
  #running: Running | undefined

  constructor(scratch: ScratchFolder, folder: string, options: VitestOptions) {
    this.#scratch = scratch
    this.#folder = join(scratch.copy, folder)
    this.#options = options
  }

  /** Resolves with what vitest found, or with why it does not start. */
  async start(): Promise<Ready | string> {
    if (this.#running) return this.#running.ready
    const vitest = new VitestProcess(this.#scratch, this.#folder, this.#options)
    const ready: Reply | undefined = await vitest.next(SETUP_LIMIT_MS)
    if (ready?.type === 'ready') {
      this.#running = { vitest, ready, leftState: new Set() }
      return ready
    }
    await vitest.kill()
    return ready?.type === 'failed' ? ready.message : 'its config hangs'
  }

  /** Makes sure that the next run sees what these files hold now. In those that are `probed`, only probes differ. */
  async reload(paths: string[], probed: string[]): Promise<void> {
    // A global set-up may have built, migrated or started anything from the old files.
    if (!this.#running || this.#running.leftState.size > 0) return this.close()
    this.#running.vitest.send({ type: 'reload', paths, probed })
    const reply: Reply | undefined = await this.#running.vitest.next(DEFAULT_SILENCE_MS)
    if (reply?.type !== 'reloaded' || !reply.swapped) await this.close()
  }

  async run(files: TestFile[], { only, bailExcept, limitMs, probeLog }: RunOptions): Promise<FileRun[]> {
    if (files.some((file) => this.#running?.leftState.has(file))) await this.close()
    const started: Ready | string = await this.start()
    if (!this.#running) return loadFailures(files, `vitest does not start: ${started as string}`)
    const { vitest, ready, leftState } = this.#running

    const watched: WatchedFile[] = files.map((testFile) => ({
      testFile,
      path: join(this.#scratch.copy, testFile.file),
      limitMs: limitMs?.(testFile) ?? silenceWithoutCleanRun(ready.timeoutMs),
    }))
    vitest.send({
      type: 'run',
      files: watched.map(({ path, testFile }) => ({
        path,
        level: testFile.level,
        ignoredTests: bailExcept?.(testFile) ?? [],
      })),
      only,
      probeLog,
      bail: bailExcept !== undefined,
    })
    const { runs, canRunAgain } = await this.#waitForOutcome(vitest, new RunTracker(watched))
    for (const { testFile } of runs)
      if (ready.statefulLevels.includes(testFile.level)) leftState.add(testFile)
    if (!canRunAgain) {
      this.#running = undefined
      await vitest.kill()
    }
    return runs
  }

  async close(): Promise<void> {
    const vitest: VitestProcess | undefined = this.#running?.vitest
    this.#running = undefined
    await vitest?.close()
  }

  async #waitForOutcome(vitest: VitestProcess, tracker: RunTracker): Promise<RunOutcome> {
    const { clock } = this.#options
    for (;;) {
      const now: number = clock.now()
      const deadline: number = tracker.deadline(now)
      const reply: Reply | undefined = await vitest.next(Math.max(1, Math.ceil(deadline - now)))
      if (reply?.type === 'done') for (const path of reply.loaded ?? []) this.loaded.add(path)
      const outcome: RunOutcome | undefined = reply
        ? tracker.receive(reply, clock.now())
        : tracker.timeOut(deadline)
      if (outcome) return outcome
    }
  }
}
