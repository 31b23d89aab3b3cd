import { captureStack, isCalledByVitest } from './stack.ts'
import type { Origin } from './guarded-file.ts'

const { createHook, executionAsyncResource } = process.getBuiltinModule('node:async_hooks')
// Taken now, because a test may leave fake timers on.
const { setTimeout } = process.getBuiltinModule('node:timers')

const CALLBACKS = new Set<string>(['TickObject', 'Microtask', 'Immediate', 'Timeout', 'FSREQCALLBACK'])
// A stack costs some microseconds, and a test of streams may schedule millions of callbacks.
const MAX_STACKS_PER_ORIGIN = 50
const MAX_WAIT_MS = 100

/** Node's timer, with two fields that its types leave out. */
interface Timer {
  _idleTimeout: number
  _destroyed: boolean
}

/** Knows who scheduled each callback. A client such as ioredis connects when its caller has left the stack. */
export class ScheduledWork {
  readonly #stacks = new WeakMap<object, Error[]>()
  readonly #counts = new WeakMap<Origin, number>()
  readonly #shortTimers = new Map<Timer, Error>()

  constructor(currentOrigin: () => Origin | undefined) {
    createHook({
      trackPromises: false,
      init: (_id, type, _trigger, resource) => {
        const origin: Origin | undefined = CALLBACKS.has(type) ? currentOrigin() : undefined
        if (origin) this.#note(origin, type, resource)
      },
    }).enable()
  }

  /** The stack that scheduled the running callback, then the one that scheduled that, and so on. */
  stacks(): Error[] {
    return this.#stacks.get(executionAsyncResource()) ?? []
  }

  /** Lets the timers that tests left running fire before vitest stops the worker. */
  async waitForShortTimers(): Promise<void> {
    const delays: number[] = [...this.#shortTimers]
      .filter(([{ _destroyed }, stack]) => !_destroyed && !isCalledByVitest(stack))
      .map(([{ _idleTimeout }]) => _idleTimeout)
    this.#shortTimers.clear()
    await new Promise((resolve) => setTimeout(resolve, Math.max(0, ...new Set(delays)) + 1))
  }

  #note(origin: Origin, type: string, resource: object): void {
    const count: number = this.#counts.get(origin) ?? 0
    if (count >= MAX_STACKS_PER_ORIGIN) return
    this.#counts.set(origin, count + 1)
    this.#stacks.set(resource, [captureStack(), ...this.stacks()])
    const { _idleTimeout } = resource as Timer
    if (type === 'Timeout' && _idleTimeout <= MAX_WAIT_MS)
      this.#shortTimers.set(resource as Timer, captureStack())
  }
}
