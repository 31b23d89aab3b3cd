import { join } from 'node:path'
import type { FileRun, RunOptions, TestFile } from '../core/suite.ts'
import { followRun, type Outcome, SETUP_LIMIT_MS, unloadable, type WatchedFile } from './follow-run.ts'
import type { Ready, Reply } from './host-messages.ts'
import { Host, type Waiting } from './host.ts'
import type { Launcher } from './scratch.ts'

/** For a file that has had no clean run yet, unless the config allows its tests longer. */
const WIDE_LIMIT_MS = 60_000

/** The vitest of one folder. It is kept running for as long as nothing in it can be stale. */
export class VitestSession {
  readonly #scratch: Launcher
  readonly #folder: string
  readonly #waiting: Waiting
  /** `spent` holds the files that have run in a stateful level. */
  #open: { host: Host; ready: Ready; spent: Set<TestFile> } | undefined

  constructor(scratch: Launcher, folder: string, waiting: Waiting) {
    this.#scratch = scratch
    this.#folder = join(scratch.copy, folder)
    this.#waiting = waiting
  }

  /** Resolves with what vitest found, or with why it does not start. */
  async start(): Promise<Ready | string> {
    if (this.#open) return this.#open.ready
    const host = new Host(this.#scratch, this.#folder, this.#waiting)
    const ready: Reply | undefined = await host.next(SETUP_LIMIT_MS)
    if (ready?.type === 'ready') return (this.#open = { host, ready, spent: new Set() }).ready
    await host.kill()
    return ready?.type === 'failed' ? ready.message : 'its config hangs'
  }

  /** Makes sure that the next run sees what these files hold now. */
  async reload(paths: string[]): Promise<void> {
    // A global set-up may have built, migrated or started anything from the old files.
    if (!this.#open || this.#open.spent.size > 0) return this.close()
    this.#open.host.send({ type: 'reload', paths })
    const reply: Reply | undefined = await this.#open.host.next(WIDE_LIMIT_MS)
    if (reply?.type !== 'reloaded' || !reply.fresh) await this.close()
  }

  async run(files: TestFile[], { only, stopUnless, limitMs }: RunOptions): Promise<FileRun[]> {
    if (files.some((file) => this.#open?.spent.has(file))) await this.close()
    const started: Ready | string = await this.start()
    if (!this.#open) return unloadable(files, `vitest does not start: ${started as string}`)
    const { host, ready, spent } = this.#open

    const watched: WatchedFile[] = files.map((testFile) => ({
      testFile,
      path: join(this.#scratch.copy, testFile.file),
      limitMs: limitMs?.(testFile) ?? Math.max(WIDE_LIMIT_MS, 2 * ready.timeoutMs),
    }))
    host.send({
      type: 'run',
      files: watched.map(({ path, testFile }) => ({
        path,
        level: testFile.level,
        excused: stopUnless?.(testFile) ?? [],
      })),
      only,
      stopEarly: stopUnless !== undefined,
    })
    const { runs, healthy }: Outcome = await followRun(host, watched, this.#waiting.clock)
    for (const { testFile } of runs) if (ready.stateful.includes(testFile.level)) spent.add(testFile)
    if (!healthy) {
      this.#open = undefined
      await host.kill()
    }
    return runs
  }

  async close(): Promise<void> {
    const host: Host | undefined = this.#open?.host
    this.#open = undefined
    await host?.close()
  }
}
