import type { RunnerTestFile } from 'vitest'
import { touchOf } from '../../accepted/accepted-file.ts'
import { currentFile, type VitestModule } from '../../guard/current-file.ts'
import { type BeforeAll, GUARD, slot } from '../../guard/guard-slot.ts'
import type { GuardedFile, Origin } from '../../guard/guarded-file.ts'
import { observe, unchecked } from '../../guard/intercept.ts'
import type { SideEffect } from '../../guard/side-effect.ts'
import { dependencyLocation, moduleBeingLoaded, userLocation } from '../../guard/stack.ts'
import { Guard } from '../../guard/worker-guard.ts'
import { claimedLevel } from '../../levels/level.ts'
import { type Act, Journal, type Note } from '../journal.ts'
import { StubWatcher } from './stub-watcher.ts'
import { TouchBudget } from './touch-budget.ts'

export interface WorkerSettings {
  /** Where the journals go. */
  folder: string
  /** `run` refuses what is not accepted, and `survey` refuses nothing. */
  refuses: boolean
}

/** The command's set-up file calls this before each test file, with that file's own vitest and globals. */
export function startFile(settings: WorkerSettings, vitest: VitestModule, globals: typeof globalThis): void {
  // It takes the guard's place, so a guard in the project's config finds this one.
  if (!(slot[GUARD] instanceof RecordingGuard))
    slot[GUARD] = new RecordingGuard(new Journal(settings.folder), settings)
  const file: RunnerTestFile | undefined = currentFile(vitest, globals)
  if (!file) throw new Error('test-levels cannot tell which test file vitest is loading.')
  ;(slot[GUARD] as RecordingGuard).start(file, vitest.beforeAll, globals)
}

/** A guard that also notes each touch in a journal. */
class RecordingGuard extends Guard {
  readonly #journal: Journal
  readonly #refuses: boolean
  readonly #budgets = new WeakMap<Origin, TouchBudget>()
  readonly #stubs = new StubWatcher((request) => this.#prepareStub(request))

  constructor(journal: Journal, { refuses }: WorkerSettings) {
    super()
    this.#journal = journal
    this.#refuses = refuses
    // An error shows a whole stack, and the survey only one line.
    if (!refuses) this.mappedFrames = 1
    observe(process, ['dlopen'], ([, path]) => this.#noteAddOn(path))
  }

  start(task: RunnerTestFile, beforeAll: BeforeAll, globals: typeof globalThis): void {
    this.watchFile(task, beforeAll, globals)
    this.#write({ type: 'watched', file: task.id })
    if (!this.#refuses) this.#stubs.watch(globals)
    if ((claimedLevel(task.filepath, task.projectName ?? '') ?? 'unit') === 'unit')
      this.guardFile(task, beforeAll)
  }

  override guardFile(task: RunnerTestFile, beforeAll: BeforeAll): void {
    this.#write({ type: 'guarded', file: task.id })
    if (this.#refuses) super.guardFile(task, beforeAll)
  }

  protected override check(effect: SideEffect, origin: Origin): Error | undefined {
    const { needs: kind, description } = effect
    const act: Act = { kind, description, touch: touchOf(effect), allowed: origin.scope.permits(effect) }
    if (this.#budgetOf(origin).mayTrace(act)) {
      const frames: string[] | undefined = this.blame(effect, origin)
      if (frames) this.#note(act, origin, frames)
    }
    return super.check(effect, origin)
  }

  /** The line is known when the request is made, and only later whether a stub answers it. */
  #prepareStub(request: string): (() => void) | undefined {
    // If no stub answers, this is the line that explains the connection.
    this.noteRequest()
    const origin: Origin | undefined = this.origin()
    const act: Act = { kind: 'stub', description: request, touch: 'stub', allowed: true }
    if (!origin || !this.#budgetOf(origin).mayTrace(act)) return undefined
    const frames: string[] = this.blame({ needs: 'network' }, origin) ?? []
    return () => this.#note(act, origin, frames)
  }

  #note(act: Act, origin: Origin, frames: string[]): void {
    const own: string | undefined = userLocation(frames)
    const location: string | undefined = own ?? dependencyLocation(frames)
    if (!this.#budgetOf(origin).mayNote(act, location)) return
    this.#write({
      type: 'touch',
      file: origin.file.task.id,
      task: origin.task?.id,
      ...act,
      location,
      own: own !== undefined,
      module: origin.task ? undefined : moduleBeingLoaded(frames),
    })
  }

  #noteAddOn(path: unknown): void {
    const file: GuardedFile | undefined = this.origin()?.file
    if (file) this.#write({ type: 'add-on', file: file.task.id, name: String(path).replace(/.*[\\/]/, '') })
  }

  #budgetOf(origin: Origin): TouchBudget {
    const budget: TouchBudget = this.#budgets.get(origin) ?? new TouchBudget()
    this.#budgets.set(origin, budget)
    return budget
  }

  #write(note: Note): void {
    unchecked(() => this.#journal.add(note))
  }
}
