import { FakeClock } from '@testlevels/runtime/testing'
import { listen } from '@testlevels/harness/loopback'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test, vi } from 'vitest'
import { createIpifyServer, FileError, getPublicIP, saveIP } from '../src/index.ts'

// This clock stands still, so no time limit runs out on a busy machine.
const clock = new FakeClock()

test('rejects with a FileError, and asks nobody, when the file cannot be used', async () => {
  const getter = { getIP: vi.fn() }

  await expect(saveIP(await scratchFolder(), { getter, clock })).rejects.toBeInstanceOf(FileError)

  expect(getter.getIP).not.toHaveBeenCalled()
})

test("finds a provider through the caller's `resolve`", async () => {
  const providers = [`http://provider.localhost:${await listen(createIpifyServer())}`]
  const resolve = vi.fn(async () => [{ address: '127.0.0.1', family: 4 }])

  expect(await getPublicIP({ providers, resolve, clock })).toBe('127.0.0.1')
  expect(resolve).toHaveBeenCalledOnce()
})
