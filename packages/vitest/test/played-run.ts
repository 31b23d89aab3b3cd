// Plays vitest's part, so that a test can watch the guard fail a test. guard-cases.ts has the real vitest.
import { AsyncResource } from 'node:async_hooks'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { onTestFinished, vi } from 'vitest'
import { GUARD, slot } from '../src/adapters/guard-slot.ts'
import { Guard } from '../src/adapters/worker-guard.ts'
import type { Act, Permission } from '../src/core/act.ts'

type Code = () => unknown

export interface Task {
  name: string
  type: 'test' | 'suite'
  /** A test's body, without which it is skipped, or the `beforeAll` of a suite or a file. */
  code?: Code
  tasks?: Task[]
  concurrent?: boolean
  /** The state that vitest gives a test in the end, whatever it threw, as for `test.fails`. */
  endsAs?: string
  retry?: boolean
  pool?: string
  setupDuration?: number
  onFinished?: Code[]
  result?: { state: string; errors?: Error[]; duration?: number }
}

export const aTest = (name: string, code?: Code, more?: Partial<Task>): Task => ({
  name,
  type: 'test',
  code,
  ...more,
})
export const aSuite = (name: string, tasks: Task[], more?: Partial<Task>): Task => ({
  name,
  type: 'suite',
  tasks,
  ...more,
})

export interface FileParts extends Partial<Task> {
  setUp?: Code
  imports?: Code
}

export interface PlayedRun {
  /** Does something that needs a permission, and throws if it is refused. */
  act: (target: string, needs?: Permission) => void
  /** The same, from code that swallows the error. */
  offend: (target: string, needs?: Permission) => void
  /** Runs code as an event from elsewhere does, without its async context. */
  outOfContext: (code: Code) => unknown
  /** Resolves with the errors by what they fail: a test's name, or "file". */
  play: (tasks: Task[], file?: FileParts) => Promise<Record<string, string>>
  runErrors: string[]
}

/** A guard whose only rule is on a function that does nothing. */
export function playedRun(): PlayedRun {
  const owner = { act: (_target: string, _needs: Permission): void => {} }
  const touching = ([target, needs]: unknown[]): Act => ({
    needs: needs as Permission,
    description: `touch ${String(target)}`,
  })
  const guard = new Guard(() => [{ owner, methods: ['act'], act: touching }])
  slot[GUARD] = guard
  onTestFinished(() => {
    delete slot[GUARD]
    vi.restoreAllMocks()
  })
  // The guard fails a run with a rejection that nobody handles. Here that would fail the real one.
  const runErrors: string[] = []
  vi.spyOn(Promise, 'reject').mockImplementation(
    (error) => (runErrors.push(error.message), new Promise(() => {})),
  )
  const elsewhere = new AsyncResource('elsewhere')
  const act: PlayedRun['act'] = (target, needs = 'write') => owner.act(target, needs)
  return {
    act,
    runErrors,
    offend(target, needs) {
      try {
        act(target, needs)
      } catch {}
    },
    outOfContext: (code) => elsewhere.runInAsyncScope(code),
    play: (tasks, parts) => playFile(guard, { ...aSuite('a.test.ts', tasks), ...parts }),
  }
}

async function playFile(guard: Guard, file: Task & FileParts): Promise<Record<string, string>> {
  const failures: Record<string, string> = {}
  const hooks: Code[] = []
  const beforeAll = (hook: Code): unknown => hooks.push(hook)
  await inOwnContext(async () => {
    // Twice, as when both `levels()` and the user list the guard.
    for (const _ of [1, 2]) guard.guardFile(file as never, beforeAll as never)
    await file.setUp?.()
    file.setupDuration = 1
    await file.imports?.()
  })
  await inOwnContext(async () => {
    file.result = { state: file.endsAs ?? 'run' }
    if (file.endsAs) return
    const cleanUps: unknown[] = hooks.map((hook) => hook())
    await playChildren(file, failures)
    try {
      for (const cleanUp of cleanUps) await (cleanUp as Code | undefined)?.()
    } catch (error) {
      failures.file = (error as Error).message
    }
  })
  return failures
}

async function playChildren(
  { code, tasks = [], concurrent }: Task,
  failures: Record<string, string>,
): Promise<void> {
  await code?.()
  const play = (task: Task): Promise<void> =>
    inOwnContext(() => {
      task.result = { state: task.code || task.tasks ? 'run' : 'skip' }
      if (task.result.state === 'skip') return Promise.resolve()
      return task.tasks ? playChildren(task, failures) : playTest(task, task.result, failures)
    })
  if (concurrent) await Promise.all(tasks.map(play))
  else for (const task of tasks) await play(task)
}

async function playTest(
  test: Task,
  result: NonNullable<Task['result']>,
  failures: Record<string, string>,
): Promise<void> {
  const step = async (code: Code | undefined): Promise<void> => {
    try {
      await code?.()
    } catch (error) {
      Object.assign(result, { state: 'fail', errors: [...(result.errors ?? []), error] })
    }
  }
  for (let tries: number = test.retry ? 2 : 1; tries > 0; tries--) {
    result.state = 'pass'
    await step(test.code)
    for (const hook of test.onFinished?.toReversed() ?? []) await step(hook)
    test.onFinished = undefined
  }
  Object.assign(result, { state: test.endsAs ?? result.state, duration: 1 })
  if (result.state === 'fail')
    failures[test.name] = result.errors?.map(({ message }) => message).join('\n\n') ?? ''
}

/** So that the context that the guard enters there does not reach the caller. */
function inOwnContext(code: () => Promise<void>): Promise<void> {
  return nextTurn().then(code)
}
