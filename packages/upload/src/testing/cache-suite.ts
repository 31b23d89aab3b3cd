import assert from 'node:assert/strict'
import type { Cache } from '../core/cache.ts'
import { type SuiteArguments, type Test, withTestFunction } from './suite.ts'

const EVERY_BYTE: number[] = Array.from({ length: 256 }, (_, byte) => byte)

async function read(cache: Cache, key: string): Promise<number[] | undefined> {
  const value: Uint8Array | undefined = await cache.get(key)
  return value && [...value]
}

/**
 * What every `Cache` must do. `create` returns an empty one.
 *
 * @example
 * cacheSuite(test, () => new FakeCache())
 */
export function cacheSuite(test: Test, create: () => Cache | Promise<Cache>): void
/** @deprecated Pass your runner's `test` first: `cacheSuite(test, create)`. */
export function cacheSuite(create: () => Cache | Promise<Cache>): void
export function cacheSuite(...args: SuiteArguments<() => Cache | Promise<Cache>>): void {
  const [test, create] = withTestFunction(args)

  test('gives back every byte value unchanged', async () => {
    const cache: Cache = await create()

    await cache.set('key', Uint8Array.from(EVERY_BYTE))

    assert.deepEqual(await read(cache, 'key'), EVERY_BYTE)
  })

  test('stores a copy of just the given part of a buffer', async () => {
    const cache: Cache = await create()
    const whole = Uint8Array.of(1, 2, 3, 4)

    await cache.set('key', whole.subarray(1, 3))
    whole.fill(0)

    assert.deepEqual(await read(cache, 'key'), [2, 3])
  })

  test('deletes the given key and no other', async () => {
    const cache: Cache = await create()
    await cache.set('deleted', Uint8Array.of(1))
    await cache.set('kept', Uint8Array.of(2))

    await cache.delete('deleted')

    assert.equal(await cache.get('deleted'), undefined)
    assert.deepEqual(await read(cache, 'kept'), [2])
  })

  test('succeeds in deleting a key that was never set', async () => {
    const cache: Cache = await create()

    await cache.delete('unknown')

    assert.equal(await cache.get('unknown'), undefined)
  })
}
