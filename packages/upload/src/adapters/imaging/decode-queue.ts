import type { Clock } from '@testlevels/runtime'
import { BusyError } from '../../core/errors.ts'

export interface QueueLimits {
  /** The weights of the running jobs add up to no more than this. A heavier job runs alone. */
  capacity: number
  maxWaiting: number
  maxWaitMs: number
}

interface Waiter {
  weight: number
  admit: () => void
}

/** Runs jobs in the order of arrival, as many at once as their weights allow. */
export class DecodeQueue {
  readonly #limits: QueueLimits
  readonly #clock: Clock
  readonly #waiting = new Set<Waiter>()
  #load = 0

  constructor(limits: QueueLimits, clock: Clock) {
    this.#limits = limits
    this.#clock = clock
  }

  /** The signal takes a waiting job out of the queue. A running job keeps its place until it has ended. */
  async run<Result>(weight: number, signal: AbortSignal, job: () => Promise<Result>): Promise<Result> {
    signal.throwIfAborted()
    if (this.#waiting.size === 0 && this.#fits(weight)) this.#load += weight
    else await this.#wait(weight, signal)
    try {
      return await job()
    } finally {
      this.#load -= weight
      this.#admitNext()
    }
  }

  #fits(weight: number): boolean {
    return this.#load === 0 || this.#load + weight <= this.#limits.capacity
  }

  #wait(weight: number, signal: AbortSignal): Promise<void> {
    const { maxWaiting, maxWaitMs } = this.#limits
    if (this.#waiting.size >= maxWaiting) {
      throw new BusyError(`${maxWaiting} images are already waiting to be decoded. Try again shortly.`)
    }
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.#waiting.delete(waiter)
        cancelTimer()
        signal.removeEventListener('abort', abort)
      }
      const giveUp = (reason: unknown): void => {
        leave()
        reject(reason)
        this.#admitNext()
      }
      const abort = (): void => giveUp(signal.reason)
      const cancelTimer: () => void = this.#clock.after(maxWaitMs, () =>
        giveUp(new BusyError(`The image waited ${maxWaitMs / 1000} s to be decoded. Try again shortly.`)),
      )
      const waiter: Waiter = {
        weight,
        admit: () => {
          leave()
          this.#load += weight
          resolve()
        },
      }
      signal.addEventListener('abort', abort)
      this.#waiting.add(waiter)
    })
  }

  #admitNext(): void {
    for (const waiter of this.#waiting) {
      // Light jobs do not overtake a heavy one, or it might never run.
      if (!this.#fits(waiter.weight)) return
      waiter.admit()
    }
  }
}
