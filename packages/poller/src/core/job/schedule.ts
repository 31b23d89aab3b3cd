import type { Clock } from '@testlevels/runtime'
import { firstDue, nextTiming, type Timing } from './timetable.ts'

export interface ScheduleOptions {
  intervalMs: number
  /** How many times each task runs. */
  count: number
  /** How many tasks run at once. */
  concurrency: number
  /** A run that has lasted this long no longer holds up the task's next run. By default it always does. */
  overlapAfterMs?: number
}

/** A task must not reject. */
type Task = () => Promise<void>

interface Turn extends Timing {
  task: Task
  runsLeft: number
  /** False while the task runs, and after its last run. */
  waiting?: boolean
  cancelTimer?: () => void
}

/**
 * Repeats each task at a steady pace. A task's next turn is set when its last has ended, so none overlap
 * unless `overlapAfterMs` is given.
 */
export class Schedule {
  readonly #clock: Clock
  readonly #options: ScheduleOptions
  #turns: Turn[] = []
  /** The turns that are due, and wait only for a running task to make room. */
  readonly #queue = new Set<Turn>()
  #running = 0
  #finished = 0
  #state: 'active' | 'suspended' | 'stopped' = 'active'
  #resolve: (() => void) | undefined

  constructor(clock: Clock, options: ScheduleOptions) {
    this.#clock = clock
    this.#options = options
  }

  /** Resolves when every task has run `count` times, or on `stop`. */
  run(tasks: readonly Task[]): Promise<void> {
    const now: number = this.#clock.now()
    const { intervalMs, count } = this.#options
    this.#turns = tasks.map((task, index) => {
      const slot: number = now + firstDue(index, tasks.length, intervalMs)
      return { task, slot, due: slot, runsLeft: count }
    })
    for (const turn of this.#turns) this.#wait(turn)
    return new Promise((resolve) => (this.#resolve = resolve))
  }

  suspend(): void {
    if (this.#state !== 'active') return
    this.#state = 'suspended'
    for (const turn of this.#waiting()) turn.cancelTimer?.()
    this.#queue.clear()
  }

  /** The most overdue task starts now, and the others keep their distance from it. */
  resume(): void {
    if (this.#state !== 'suspended') return
    this.#state = 'active'
    const now: number = this.#clock.now()
    const overdueMs: number = this.#waiting().reduce((most, { due }) => Math.max(most, now - due), 0)
    for (const turn of this.#waiting()) {
      turn.slot += overdueMs
      turn.due += overdueMs
      this.#wait(turn)
    }
  }

  stop(): void {
    this.suspend()
    this.#state = 'stopped'
    this.#resolve?.()
  }

  #waiting(): Turn[] {
    return this.#turns.filter(({ waiting }) => waiting)
  }

  #wait(turn: Turn): void {
    turn.waiting = true
    if (this.#state !== 'active') return
    turn.cancelTimer = this.#clock.after(turn.due - this.#clock.now(), () => {
      if (this.#running < this.#options.concurrency) void this.#take(turn)
      else this.#queue.add(turn)
    })
  }

  async #take(turn: Turn): Promise<void> {
    const started: number = this.#clock.now()
    this.#queue.delete(turn)
    turn.waiting = false
    this.#running++
    const { overlapAfterMs } = this.#options
    let overlapped = false
    const overlap = (): void => {
      overlapped = true
      this.#setNextTurn(turn, started)
    }
    const cancelOverlap: (() => void) | undefined =
      overlapAfterMs === undefined ? undefined : this.#clock.after(overlapAfterMs, overlap)

    await turn.task()
    cancelOverlap?.()
    this.#running--
    if (!overlapped) this.#setNextTurn(turn, started)
    if (this.#finished === this.#turns.length && this.#running === 0) this.stop()

    const [next] = this.#queue
    if (next) void this.#take(next)
  }

  #setNextTurn(turn: Turn, started: number): void {
    const ended: number = this.#clock.now()
    Object.assign(turn, nextTiming({ slot: turn.slot, started, ended }, this.#options.intervalMs))
    if (--turn.runsLeft > 0) this.#wait(turn)
    else this.#finished++
  }
}
