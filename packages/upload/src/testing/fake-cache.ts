import type { Cache } from '../core/cache.ts'

/**
 * A cache that never forgets by itself.
 *
 * @example
 * const cache = new FakeCache()
 * await cache.set('key', bytes)
 * cache.keys() // ['key']
 */
export class FakeCache implements Cache {
  readonly #values = new Map<string, Uint8Array>()

  /** What is cached, sorted. */
  keys(): string[] {
    return [...this.#values.keys()].sort()
  }

  async get(key: string): Promise<Uint8Array | undefined> {
    return this.#values.get(key)
  }

  async set(key: string, value: Uint8Array): Promise<void> {
    this.#values.set(key, new Uint8Array(value))
  }

  async delete(key: string): Promise<void> {
    this.#values.delete(key)
  }
}
