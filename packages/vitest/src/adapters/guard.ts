import { AsyncLocalStorage } from 'node:async_hooks'
import { beforeAll, beforeEach, type RunnerTestFile, type WorkerGlobalState } from 'vitest'
import type { Act, Permission } from '../core/act.ts'
import { framesOf, isSavingSnapshots, isVitestAlone, ownLocation } from '../core/stack.ts'
import { fileRules } from './file-rules.ts'
import { followTasks } from './follow-tasks.ts'
import type { WorkerGuard } from './guard-slot.ts'
import { GuardedFile, type Origin } from './guarded-file.ts'
import { intercept } from './intercept.ts'
import { networkRules } from './network-rules.ts'
import { processRules } from './process-rules.ts'

// Taken now, because a test may leave fake timers on.
const { setTimeout } = process.getBuiltinModule('node:timers')
// fetch alone is some thirty frames deep.
const STACK_DEPTH = 100

const worker = (): WorkerGlobalState => Reflect.get(globalThis, '__vitest_worker__')

/** Stands before Node's ways out for the rest of the worker's life, and refuses them to guarded files. */
export class Guard implements WorkerGuard {
  readonly #origins = new AsyncLocalStorage<Origin>()
  #file: GuardedFile | undefined

  constructor() {
    for (const rule of [...networkRules(), ...processRules(), ...fileRules()]) {
      intercept(rule, (act) => this.#judge(act))
    }
    // Without this, `import { writeFile } from 'node:fs'` would keep the original.
    process.getBuiltinModule('node:module').syncBuiltinESMExports()
    process.getBuiltinModule('node:diagnostics_channel').subscribe('undici:request:create', () => {
      const origin: Origin | undefined = this.#origin()
      if (origin) origin.request = captureStack()
    })
  }

  guardCurrentFile(): void {
    const task = worker().current as RunnerTestFile
    if (this.#file?.task === task) return
    const file = new GuardedFile(task)
    this.#file = file
    // Before Node 24, contexts are followed only from the first use of the storage.
    this.#origins.run(file.loading, () => {})
    followTasks(file, this.#origins)

    beforeEach(({ onTestFinished }) => {
      const origin: Origin = this.#origins.getStore() ?? file.hooks
      file.runningTests.add(origin)
      // The first to be registered runs last: after every `afterEach`, and after fixtures are torn down.
      onTestFinished(() => file.endTest(origin))
    })
    // What a `beforeAll` returns runs after every `afterAll`.
    beforeAll(() => async () => {
      // Work that the last test started and did not wait for gets its turn.
      await new Promise((resolve) => setTimeout(resolve))
      const error: Error | undefined = file.end()
      if (error) throw error
    })
  }

  allow(permissions: Permission[]): void {
    const origin: Origin | undefined = this.#origin()
    origin?.scope.allow(permissions)
    // vitest knows which `describe` is being read, if any, and runs the hook in that one's context.
    if (origin && !origin.file.task.result) beforeAll(() => this.allow(permissions))
  }

  #origin(): Origin | undefined {
    // Without isolation, vitest 3 goes on to files of other levels in the same worker.
    const isCurrent: boolean = this.#file?.task.filepath === worker()?.filepath
    return this.#origins.getStore() ?? (isCurrent ? this.#file?.likelyOrigin() : undefined)
  }

  #judge(act: Act): Error | undefined {
    const origin: Origin | undefined = this.#origin()
    if (!origin || origin.scope.permits(act)) return undefined
    const frames: string[] = callersIn(captureStack())
    if (!origin.test && (isVitestAlone(frames) || isSavingSnapshots(frames))) return undefined
    const isRequest: boolean = act.description.startsWith('connect') && !ownLocation(frames)
    return origin.file.record(act, isRequest && origin.request ? callersIn(origin.request) : frames, origin)
  }
}

function captureStack(): { stack?: string } {
  const limit: number = Error.stackTraceLimit
  Error.stackTraceLimit = STACK_DEPTH
  const trace = new Error()
  Error.stackTraceLimit = limit
  return trace
}

/** The frames in files other than the guard's, which is the file of the first frame. */
function callersIn({ stack = '' }: { stack?: string }): string[] {
  const frames: string[] = framesOf(stack)
  const guardFile: string = /[^\s(]+(?=:\d+:\d+\)?$)/.exec(frames[0] ?? '')?.[0] ?? ''
  return frames.filter((frame) => !frame.includes(guardFile))
}
