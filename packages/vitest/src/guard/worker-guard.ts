import type { RunnerTestFile } from 'vitest'
import type { SideEffect, Permission } from './side-effect.ts'
import { framesToBlame, isVitestsOwnWork, type CallStacks } from './blame.ts'
import { callersIn, captureStack } from './stack.ts'
import { datagramRules } from './datagram-rules.ts'
import { dnsRules } from './dns-rules.ts'
import { fileRules } from './file-rules.ts'
import { followTasks } from './follow-tasks.ts'
import type { BeforeAll, WorkerGuard } from './guard-slot.ts'
import { GuardedFile, type Origin } from './guarded-file.ts'
import { intercept, type Rule } from './intercept.ts'
import { processRules } from './process-rules.ts'
import { ScheduledWork } from './scheduled-work.ts'
import { socketRules } from './socket-rules.ts'

const { AsyncLocalStorage } = process.getBuiltinModule('node:async_hooks')

/** Intercepts Node's network, process and file functions for the rest of the worker's life. */
export class Guard implements WorkerGuard {
  readonly #origins = new AsyncLocalStorage<Origin>()
  readonly #scheduled = new ScheduledWork(() => this.#origins.getStore())
  #file: GuardedFile | undefined
  #beforeAll: BeforeAll | undefined

  constructor() {
    const rules: Rule[] = [
      ...socketRules(() => this.#noteRequest()),
      ...datagramRules(),
      ...dnsRules(),
      ...processRules(),
      ...fileRules(),
    ]
    for (const rule of rules) intercept(rule, (effect) => this.#check(effect))
    // Without this, `import { writeFile } from 'node:fs'` would keep the original.
    process.getBuiltinModule('node:module').syncBuiltinESMExports()
  }

  guardFile(task: RunnerTestFile, beforeAll: BeforeAll): void {
    if (this.#file?.task === task) return
    const file = new GuardedFile(task)
    this.#file = file
    this.#beforeAll = beforeAll
    // Before Node 24, contexts are followed only from the first use of the storage.
    this.#origins.run(file.loading, () => {})
    followTasks(file, this.#origins)

    // What a `beforeAll` returns runs after every `afterAll`.
    beforeAll(() => async () => {
      await this.#scheduled.waitForShortTimers()
      const error: Error | undefined = file.end()
      if (error) throw error
    })
  }

  allow(permissions: Permission[]): void {
    const origin: Origin | undefined = this.#origin()
    origin?.scope.allow(permissions)
    // vitest knows which `describe` is being read, if any, and runs the hook in that one's context.
    if (origin && !origin.file.task.result) this.#beforeAll?.(() => this.allow(permissions))
  }

  #origin(): Origin | undefined {
    return this.#origins.getStore() ?? this.#file?.likelyOrigin()
  }

  #noteRequest(): void {
    const origin: Origin | undefined = this.#origin()
    if (origin) origin.requests = [captureStack(), ...(origin.requests ?? []).slice(0, 1)]
  }

  #check(effect: SideEffect): Error | undefined {
    const origin: Origin | undefined = this.#origin()
    if (!origin || origin.scope.permits(effect) || origin.file.mayBeAnotherLevel(origin)) return undefined
    const frames: string[] = callersIn(captureStack())
    if (isVitestsOwnWork(frames, { inTest: origin.test !== undefined })) return undefined
    const stacks: CallStacks = {
      frames,
      scheduled: this.#scheduled.stacks(),
      requests: origin.requests ?? [],
    }
    return origin.file.record(effect, framesToBlame(effect, stacks), origin)
  }
}
