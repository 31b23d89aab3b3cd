import { expect, test } from 'vitest'
import { cacheSuite } from '../../testing/cache-suite.ts'
import { MemoryCache } from './memory-cache.ts'

cacheSuite(test, () => new MemoryCache())

test('evicts the least recently used entry once it is full', async () => {
  const cache = new MemoryCache(250)
  await cache.set('a', new Uint8Array(100))
  await cache.set('b', new Uint8Array(100))
  await cache.get('a')

  await cache.set('c', new Uint8Array(100))

  expect(await cache.get('a')).toHaveLength(100)
  expect(await cache.get('b')).toBeUndefined()
})

test('holds 32 MB by default', async () => {
  const cache = new MemoryCache()

  for (let n = 1; n <= 33; n++) await cache.set(`key ${n}`, new Uint8Array(999_000))

  expect(await cache.get('key 1')).toBeUndefined()
  expect(await cache.get('key 2')).toBeDefined()
})
