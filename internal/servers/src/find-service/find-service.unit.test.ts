import { afterEach, describe, expect, test, vi } from 'vitest'
import { findService, type ServiceSources } from './find-service.ts'

const running = (address: string) => async () => ({ address, description: address, stop: async () => {} })
const missing = (reason: string) => () => Promise.reject(new Error(reason))
const nowhere = { container: missing('no engine'), local: missing('not on PATH') }

async function find(changes: Partial<ServiceSources<string>>, policy?: string) {
  const lines: string[] = []
  const { availability } = await findService(
    { name: 'Redis', given: undefined, container: running('container'), local: running('local'), ...changes },
    { policy, print: (line) => lines.push(line) },
  )
  return { ...availability, lines }
}

test('prefers the server that it is given, and does not print its address', async () => {
  expect(await find({ given: 'redis://:secret@db' })).toEqual({
    address: 'redis://:secret@db',
    lines: ['Redis: the server given in the environment'],
  })
})

test('prefers a container to a local server', async () => {
  expect(await find({})).toEqual({ address: 'container', lines: ['Redis: container'] })
})

test('starts a local server when there is no engine', async () => {
  expect(await find({ container: missing('no engine') })).toEqual({
    address: 'local',
    lines: ['Redis: local'],
  })
})

test('skips with every reason when there is no way to get one', async () => {
  const reason = 'no Redis to test against (no engine; not on PATH)'

  expect(await find(nowhere)).toEqual({ skipped: reason, lines: [`Redis: skipped, ${reason}`] })
})

test('says how to get a service that it skips', async () => {
  expect(await find({ ...nowhere, remedy: 'Install redis-server.' })).toMatchObject({
    skipped: 'no Redis to test against (no engine; not on PATH). Install redis-server.',
  })
})

test('fails instead of skipping a service that is never skipped', async () => {
  await expect(find({ ...nowhere, neverSkipped: true })).rejects.toThrow('There is no Redis')
})

test('fails instead of skipping under TEST_SERVICES=required', async () => {
  await expect(find(nowhere, 'required')).rejects.toThrow('TEST_SERVICES=required, but there is no Redis')
})

test('refuses a local server under TEST_SERVICES=containers', async () => {
  await expect(find({ container: missing('no engine') }, 'containers')).rejects.toThrow('(no engine)')
})

test('refuses a misspelt policy rather than ignore it', async () => {
  await expect(find({}, 'require')).rejects.toThrow('not "require"')
})

test.each([
  ['required', { container: missing('no engine') }, 'local'],
  ['containers', {}, 'container'],
  ['containers', { given: 'given' }, 'given'],
  ['', { container: missing('no engine') }, 'local'],
])('under TEST_SERVICES=%s, given %j, takes the server "%s"', async (policy, changes, address) => {
  expect(await find(changes, policy)).toMatchObject({ address })
})

test('gives one reason when it skips a service that has no local server', async () => {
  expect(await find({ container: () => Promise.reject('no image'), local: undefined })).toMatchObject({
    skipped: 'no Redis to test against (no image)',
  })
})

test('stops the server that it started', async () => {
  const stop = vi.fn(async () => {})
  const container = async () => ({ address: 'container', description: '', stop })
  const found = await findService({ name: 'Redis', given: undefined, container }, { policy: '', print() {} })

  await found.stop()

  expect(stop).toHaveBeenCalledOnce()
})

describe('with no options', () => {
  afterEach(() => void vi.unstubAllEnvs().restoreAllMocks())

  test('obeys the variable TEST_SERVICES', async () => {
    vi.stubEnv('TEST_SERVICES', 'required')

    await expect(findService({ name: 'Redis', given: undefined, ...nowhere })).rejects.toThrow('=required')
  })

  test('says on the console which server it took', async () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {})

    await findService({ name: 'Redis', given: undefined, container: running('container') })

    expect(log).toHaveBeenCalledExactlyOnceWith('Redis: container')
  })
})
