import type { Cache } from './cache.ts'
import type { Dependencies } from './dependencies.ts'

const PATIENCE_MS = 200
const REST_MS = 5000

/** Makes a cache harmless: a failure or a slow answer is a miss, and the cache is then left alone a while. */
export class BestEffortCache implements Cache {
  readonly #dependencies: Pick<Dependencies, 'cache' | 'clock' | 'warn'>
  #restsUntil: number = Number.NEGATIVE_INFINITY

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
    if (clock.now() < this.#restsUntil) return undefined
    try {
      return await new Promise((resolve, reject) => {
        const answer: Promise<Result> = call(cache)
        const cancel: () => void = clock.after(PATIENCE_MS, () =>
          reject(new Error(`no answer within ${PATIENCE_MS} ms`)),
        )
        answer.finally(cancel).then(resolve, reject)
      })
    } catch (error) {
      this.#restsUntil = clock.now() + REST_MS
      warn('Working without the cache for a while', error)
      return undefined
    }
  }
}
