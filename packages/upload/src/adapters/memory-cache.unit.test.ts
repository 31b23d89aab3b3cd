import { expect, test } from 'vitest'
import { cacheSuite } from '../testing/cache-suite.ts'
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

test.each([
  [31_999_997, true],
  [31_999_998, false],
])('holds 32 MB with the keys: %i bytes under "key" are kept: %s', async (bytes, isKept) => {
  const cache = new MemoryCache()

  await cache.set('key', new Uint8Array(bytes))

  expect((await cache.get('key')) !== undefined).toBe(isKept)
})
