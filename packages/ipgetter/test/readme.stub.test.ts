import { stubNetwork } from '@testlevels/harness/stub-network'
import { expect, test, vi } from 'vitest'
import { getPublicIP, watchIP } from '../src/index.ts'
import { cloudflareHandlers, failureHandlers, icanhazipHandlers, ipifyHandlers } from '../src/testing.ts'

const server = stubNetwork()

test('keeps a DNS record current', async () => {
  server.use(...ipifyHandlers(), ...icanhazipHandlers(), ...cloudflareHandlers())
  const stop = new AbortController()
  const updateDnsRecord = vi.fn((_ip: string, _signal: AbortSignal) => stop.abort())

  const address = await getPublicIP({ family: 4, agree: 2 })

  await watchIP({
    intervalMs: 5 * 60_000,
    onChange: ({ ip }, signal) => updateDnsRecord(ip, signal),
    onError: console.error,
    signal: stop.signal,
  })

  expect(updateDnsRecord).toHaveBeenCalledExactlyOnceWith(address, expect.any(AbortSignal))
})

test('gets past a provider that is down', async () => {
  server.use(
    ...failureHandlers('server-error', 'https://api.ipify.org/'),
    ...icanhazipHandlers({ ip: '198.51.100.1' }),
    ...cloudflareHandlers({ ip: '198.51.100.1' }),
  )

  expect(await getPublicIP()).toBe('198.51.100.1')
})
