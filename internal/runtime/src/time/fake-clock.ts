import { setImmediate as settle } from 'node:timers/promises'
import type { Clock } from './clock.ts'

interface Timer {
  due: number
  callback: () => void
}

/**
 * A clock that moves only when the test says so. It starts at 2026-01-01T00:00:00Z.
 *
 * @example
 * const clock = new FakeClock()
 * clock.after(1000, ring)
 * await clock.advance(1000) // rings now, with no real wait
 */
export class FakeClock implements Clock {
  #now = 0
  readonly #timers = new Set<Timer>()

  /** Timers that have neither fired nor been cancelled. A real one would keep the process alive. */
  get pendingTimers(): number {
    return this.#timers.size
  }

  now(): number {
    return this.#now
  }

  date(): Date {
    return new Date(Date.UTC(2026, 0, 1) + this.#now)
  }

  after(ms: number, callback: () => void): () => void {
    const timer: Timer = { due: this.#now + Math.max(0, ms), callback }
    this.#timers.add(timer)
    return () => void this.#timers.delete(timer)
  }

  /** Moves time on, firing each timer at its moment and letting promises settle in between. */
  async advance(ms: number): Promise<void> {
    const end: number = this.#now + ms
    await settle()
    for (let timer: Timer | undefined = this.#firstDueBy(end); timer; timer = this.#firstDueBy(end)) {
      this.#timers.delete(timer)
      this.#now = Math.max(this.#now, timer.due)
      timer.callback()
      await settle()
    }
    this.#now = Math.max(this.#now, end)
  }

  /** Moves time on with no timer firing, as when the event loop is blocked. They fire late, on `advance`. */
  stall(ms: number): void {
    this.#now += ms
  }

  #firstDueBy(end: number): Timer | undefined {
    let first: Timer | undefined
    for (const timer of this.#timers) {
      if (timer.due <= end && (!first || timer.due < first.due)) first = timer
    }
    return first
  }
}
