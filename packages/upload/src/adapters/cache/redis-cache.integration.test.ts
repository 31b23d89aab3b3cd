import { systemClock } from '@testlevels/runtime'
import { FakeClock } from '@testlevels/runtime/testing'
import { faultyProxy } from '@testlevels/harness/faulty-proxy'
import { createClient } from 'redis'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { skipWithout, testRedis } from '../../../test/services/test-services.ts'
import { cacheSuite } from '../../testing/cache-suite.ts'
import { RedisCache } from './redis-cache.ts'

skipWithout('redis')

async function open({ url, prefix } = testRedis(), onOutage = () => {}) {
  const cache = new RedisCache(url, prefix)
  onTestFinished(() => cache.close())
  await cache.connect(onOutage)
  return cache
}

const untilConnected = (cache: RedisCache) =>
  expect.poll(() => cache.get('unknown'), { interval: 5 }).toBeUndefined()

cacheSuite(test, async () => {
  const cache = await open()
  await untilConnected(cache)
  return cache
})

test('lets every value expire after an hour', async () => {
  const redis = testRedis()
  const cache = await open(redis)
  const inspector = await createClient({ url: redis.url, RESP: 2 }).connect()
  onTestFinished(() => inspector.destroy())
  await untilConnected(cache)
  const secondsOnServer = async () => Number((await inspector.time())[0])

  const before = await secondsOnServer()
  await cache.set('key', Uint8Array.of(1))
  const after = await secondsOnServer()

  const expiry = Math.floor((await inspector.pExpireTime(`${redis.prefix}key`)) / 1000)
  expect(expiry).toBeGreaterThanOrEqual(before + 3600)
  expect(expiry).toBeLessThanOrEqual(after + 3600)
})

describe('started while Redis is down', () => {
  async function setup() {
    const redis = testRedis()
    const proxy = await faultyProxy(redis.url)
    const onOutage = vi.fn()
    proxy.refuse()
    return { proxy, onOutage, cache: await open({ ...redis, url: proxy.url }, onOutage) }
  }

  test('rejects a call without waiting for Redis', async () => {
    const { cache } = await setup()

    await expect(cache.get('key')).rejects.toThrow('offline')
  })

  test('connects once Redis is up, and reports the outage only once', async () => {
    const { cache, proxy, onOutage } = await setup()
    await expect.poll(() => onOutage).toHaveBeenCalled()

    proxy.heal()
    await untilConnected(cache)

    expect(onOutage).toHaveBeenCalledOnce()
  })
})

test('closes while Redis hangs, and fails the call that was waiting', async () => {
  const redis = testRedis()
  const proxy = await faultyProxy(redis.url)
  const cache = await open({ ...redis, url: proxy.url })
  await untilConnected(cache)
  proxy.silence()
  const waiting = cache.get('key')

  cache.close()

  await expect(waiting).rejects.toThrow(Error)
})

test('reports each outage, the second too', async () => {
  const [redis, onOutage] = [testRedis(), vi.fn()]
  const proxy = await faultyProxy(redis.url)
  const cache = await open({ ...redis, url: proxy.url }, onOutage)

  for (const outages of [1, 2]) {
    await untilConnected(cache)
    proxy.refuse()
    await expect.poll(() => onOutage, { interval: 5 }).toHaveBeenCalledTimes(outages)
    proxy.heal()
  }
})

test('refuses a call while 1000 wait for a Redis that hangs', async () => {
  const redis = testRedis()
  const proxy = await faultyProxy(redis.url)
  const cache = await open({ ...redis, url: proxy.url })
  await untilConnected(cache)
  proxy.silence()
  const refused = vi.fn()

  for (let call = 0; call < 1001; call++) cache.get('key').catch(refused)
  await new Promise(setImmediate)

  expect(refused).toHaveBeenCalledExactlyOnceWith(new Error('The queue is full'))
})

test('is ready for a call once `connect` has resolved', async () => {
  // Stops the time limit, which a busy machine could reach.
  const timeLimit = vi.spyOn(systemClock, 'after').mockReturnValue(() => {})
  onTestFinished(() => timeLimit.mockRestore())

  const cache = await open()

  expect(await cache.get('key')).toBeUndefined()
})

test('does not hold up the start of the service while Redis hangs', async () => {
  const redis = testRedis()
  const proxy = await faultyProxy(redis.url)
  const clock = new FakeClock()
  const after = vi.spyOn(systemClock, 'after').mockImplementation((ms, callback) => clock.after(ms, callback))
  onTestFinished(() => after.mockRestore())
  proxy.silence()
  const opened = vi.fn()

  void open({ ...redis, url: proxy.url }).then(opened)
  await clock.advance(1000)

  expect(opened).toHaveBeenCalled()
})

test('speaks no TLS to a host that a redis:// URL names', async () => {
  const redis = testRedis()
  const { url } = await faultyProxy(redis.url)

  const cache = await open({ ...redis, url: url.replace('127.0.0.1', 'localhost') })

  await expect.poll(() => cache.get('key')).toBeUndefined()
})
