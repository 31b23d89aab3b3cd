import { expect, onTestFinished, test, vi } from 'vitest'
import { OFFLINE } from '../../test/ipgetter-program.ts'
import { resolveInChild } from './resolve-in-child.ts'
import { resolveInProcess } from './socket-lookup.ts'

test.each([
  ['in this process', resolveInProcess],
  ['in a child', resolveInChild],
])('finds a name from the hosts file %s', async (_where, resolve) => {
  expect(await resolve('localhost', 4)).toContainEqual({ address: '127.0.0.1', family: 4 })
})

/** Keeps the child from asking any name server. */
function goOffline() {
  vi.stubEnv('NODE_OPTIONS', OFFLINE.NODE_OPTIONS)
  onTestFinished(() => void vi.unstubAllEnvs())
}

test("passes on the code with which the child's lookup failed", async () => {
  goOffline()

  await expect(resolveInChild('missing.localhost')).rejects.toMatchObject({
    message: 'cannot resolve missing.localhost',
    code: 'ENOTFOUND',
  })
})

test.each([
  [undefined, ['127.0.0.1', '::1']],
  [6, ['::1']],
] as const)('for the family %s, the child finds %j', async (family, addresses) => {
  goOffline()

  expect(await resolveInChild('both.localhost', family)).toMatchObject(
    addresses.map((address) => ({ address })),
  )
})
