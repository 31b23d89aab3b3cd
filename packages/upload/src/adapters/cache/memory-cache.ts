import { LRUCache } from 'lru-cache'
import type { Cache } from '../../core/cache.ts'

/** A cache in this process. Past `maxBytes`, it evicts the least recently used entry. */
export class MemoryCache implements Cache {
  readonly #values: LRUCache<string, Uint8Array>

  constructor(maxBytes = 32_000_000) {
    this.#values = new LRUCache({
      maxSize: maxBytes,
      sizeCalculation: (value, key) => value.byteLength + key.length,
    })
  }

  async get(key: string): Promise<Uint8Array | undefined> {
    return this.#values.get(key)
  }

  async set(key: string, value: Uint8Array): Promise<void> {
    // A copy, because a small Buffer can be a view that keeps a much larger block alive.
    this.#values.set(key, new Uint8Array(value))
  }

  async delete(key: string): Promise<void> {
    this.#values.delete(key)
  }
}
