import { expect, test } from 'vitest'
import type { Cache } from '../core/cache.ts'

const EVERY_BYTE: number[] = Array.from({ length: 256 }, (_, byte) => byte)

async function read(cache: Cache, key: string): Promise<number[] | undefined> {
  const value: Uint8Array | undefined = await cache.get(key)
  return value && [...value]
}

/**
 * What every `Cache` must do. `create` returns an empty one.
 *
 * @example
 * cacheSuite(() => new FakeCache())
 */
export function cacheSuite(create: () => Cache | Promise<Cache>): void {
  test('gives back every byte value unchanged', async () => {
    const cache: Cache = await create()

    await cache.set('key', Uint8Array.from(EVERY_BYTE))

    expect(await read(cache, 'key')).toEqual(EVERY_BYTE)
  })

  test('keeps only the part of a buffer that it was given, as it was then', async () => {
    const cache: Cache = await create()
    const whole = Uint8Array.of(1, 2, 3, 4)

    await cache.set('key', whole.subarray(1, 3))
    whole.fill(0)

    expect(await read(cache, 'key')).toEqual([2, 3])
  })

  test('forgets the deleted key and no other', async () => {
    const cache: Cache = await create()
    await cache.set('deleted', Uint8Array.of(1))
    await cache.set('kept', Uint8Array.of(2))

    await cache.delete('deleted')

    expect(await cache.get('deleted')).toBeUndefined()
    expect(await read(cache, 'kept')).toEqual([2])
  })

  test('has nothing under a key that was never set, and deletes it without complaint', async () => {
    const cache: Cache = await create()

    await cache.delete('unknown')

    expect(await cache.get('unknown')).toBeUndefined()
  })
}
