import type { Clock } from '@testlevels/runtime'
import { CRASHES, failures, type FileRun, HANGS, type TestFile } from '../core/suite.ts'
import type { Reply } from './host-messages.ts'
import type { Host } from './host.ts'

export interface WatchedFile {
  testFile: TestFile
  path: string
  /** How long it may be silent. */
  limitMs: number
}

export interface Outcome {
  runs: FileRun[]
  /** False if vitest is in no state for another run. */
  healthy: boolean
}

/** For a config, a global set-up or a build. */
export const SETUP_LIMIT_MS = 10 * 60_000

export const unloadable = (files: TestFile[], loadError: string): FileRun[] =>
  files.map((testFile) => ({ testFile, tests: [], finished: true, loadError, ms: 0 }))

/** Gathers the results of a run, until it is done, a file hangs, or vitest dies. */
export async function followRun(host: Host, files: WatchedFile[], clock: Clock): Promise<Outcome> {
  const running = new Map<WatchedFile, { start: number; deadline: number }>()
  const runs = new Map<WatchedFile, FileRun>()

  function note(reply: Extract<Reply, { index: number }>): void {
    const file: WatchedFile | undefined = files[reply.index]
    if (!file || runs.has(file)) return
    const now: number = clock.now()
    const start: number = running.get(file)?.start ?? now
    running.set(file, { start, deadline: now + file.limitMs })
    if (reply.type === 'alive') return
    running.delete(file)
    const { tests, loadError, cutShort } = reply
    runs.set(file, { testFile: file.testFile, tests, loadError, finished: !cutShort, ms: now - start })
  }

  function blame(culprits: WatchedFile[], name: string, cause: string): Outcome {
    for (const file of culprits)
      runs.set(file, { testFile: file.testFile, tests: [{ name, state: 'failed' }], finished: true, ms: 0 })
    const saysSomething: boolean = [...runs.values()].some((run) => run.finished || failures(run).length > 0)
    const all: TestFile[] = files.map(({ testFile }) => testFile)
    return { runs: saysSomething ? [...runs.values()] : unloadable(all, cause), healthy: false }
  }

  for (;;) {
    const now: number = clock.now()
    const deadline: number = Math.min(
      now + SETUP_LIMIT_MS,
      ...[...running.values()].map((file) => file.deadline),
    )
    const reply: Reply | undefined = await host.next(Math.max(1, Math.ceil(deadline - now)))
    if (!reply) {
      const late: WatchedFile[] = [...running].flatMap(([file, times]) =>
        times.deadline <= deadline ? file : [],
      )
      return blame(late, HANGS, 'the set-up of the tests hangs')
    }
    if (reply.type === 'failed') return blame([...running.keys()], CRASHES, reply.message)
    if ('index' in reply) note(reply)
    if (reply.type !== 'done') continue

    for (const [file, run] of runs) {
      // An error that names no file may be any file's. Each is then run alone, which shows whose it is.
      const error: { message: string } | undefined = reply.errors.find(
        ({ path }) => path === file.path || (path === undefined && running.size === 0 && !reply.cutShort),
      )
      if (error) run.tests.push({ name: 'an unhandled error', state: 'failed', message: error.message })
    }
    const crashed: WatchedFile[] = reply.cutShort ? [] : [...running.keys()]
    const outcome: Outcome = blame(crashed, CRASHES, reply.errors[0]?.message ?? 'vitest ran no test')
    return { ...outcome, healthy: runs.size > 0 && running.size === 0 }
  }
}
