import { FakeClock } from '@testlevels/clock/testing'
import { expect, test, vi } from 'vitest'
import { FakeCache } from '../testing/fake-cache.ts'
import { fakeService, photo, THUMBNAIL } from '../testing/fake-service.ts'
import { outage, silence } from '../testing/faults.ts'
import { ForgivingCache } from './forgiving-cache.ts'

async function setup() {
  const parts = { cache: new FakeCache(), clock: new FakeClock(), warn: vi.fn() }
  await parts.cache.set('key', THUMBNAIL)
  return { ...parts, forgiving: new ForgivingCache(parts) }
}

test('passes on the answer of a cache that works, and leaves no timer', async () => {
  const { forgiving, clock } = await setup()

  expect(await forgiving.get('key')).toEqual(THUMBNAIL)

  expect(clock.pendingTimers).toBe(0)
})

test('takes 200 ms of silence for a miss, and says so', async () => {
  const { forgiving, cache, clock, warn } = await setup()
  cache.get = silence

  const answer = forgiving.get('key')
  await clock.advance(199)
  expect(warn).not.toHaveBeenCalled()
  await clock.advance(1)

  expect(await answer).toBeUndefined()
  expect(warn).toHaveBeenCalledWith(
    'Working without the cache for a while',
    new Error('no answer within 200 ms'),
  )
})

test('leaves a cache that failed alone for five seconds, and then asks it again', async () => {
  const { forgiving, cache, clock } = await setup()
  cache.set = outage
  await forgiving.set('other', THUMBNAIL)

  await clock.advance(4999)
  expect(await forgiving.get('key')).toBeUndefined()
  await clock.advance(1)
  expect(await forgiving.get('key')).toEqual(THUMBNAIL)
})

test.each([
  ['is down', outage],
  ['hangs', silence],
])('uploading, reading and deleting all work while the cache %s', async (_state, fault) => {
  const { library, cache, clock, traces, warnings } = await fakeService()
  cache.get = cache.set = cache.delete = fault

  const [{ id }] = await Promise.all([library.upload(photo()), clock.advance(200)])
  expect(await (await library.find(id)).thumbnail()).toEqual(Buffer.from(THUMBNAIL))
  await library.delete(id)

  expect(await traces()).toMatchObject({ images: 0, files: 0, audit: 2 })
  expect(warnings).toHaveLength(1)
})
