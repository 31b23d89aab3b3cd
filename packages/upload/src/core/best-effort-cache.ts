import { abortable, withTimeout } from '@testlevels/runtime'
import type { Cache } from './cache.ts'
import type { Dependencies } from './dependencies.ts'

const TIMEOUT_MS = 200
const COOLDOWN_MS = 5000

/** Treats a cache's failure or slow answer as a miss, and then skips the cache for a few seconds. */
export class BestEffortCache implements Cache {
  readonly #dependencies: Pick<Dependencies, 'cache' | 'clock' | 'warn'>
  #skipUntil: number = Number.NEGATIVE_INFINITY

  constructor(dependencies: Pick<Dependencies, 'cache' | 'clock' | 'warn'>) {
    this.#dependencies = dependencies
  }

  get(key: string): Promise<Uint8Array | undefined> {
    return this.#attempt((cache) => cache.get(key))
  }

  set(key: string, value: Uint8Array): Promise<void> {
    return this.#attempt((cache) => cache.set(key, value))
  }

  delete(key: string): Promise<void> {
    return this.#attempt((cache) => cache.delete(key))
  }

  async #attempt<Result>(call: (cache: Cache) => Promise<Result>): Promise<Result | undefined> {
    const { cache, clock, warn } = this.#dependencies
    if (clock.now() < this.#skipUntil) return undefined
    try {
      return await withTimeout({ clock, timeoutMs: TIMEOUT_MS }, (signal) => abortable(call(cache), signal))
    } catch (error) {
      this.#skipUntil = clock.now() + COOLDOWN_MS
      warn('Working without the cache for a while', error)
      return undefined
    }
  }
}
