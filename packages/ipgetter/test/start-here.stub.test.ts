// A stub test runs the real HTTP client, and msw answers in place of the network. It proves what the code
// does with each answer, even one that a real provider seldom gives. It cannot prove that a real provider
// answers this way, which takes a contract test. The file is kept in memory, so it proves nothing of a disk.
import { getPublicIP, NoAddressError, saveIP } from '@testlevels/ipgetter'
import { FakeFileWriter } from '@testlevels/ipgetter/testing'
import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'

const PROVIDER = 'https://ip.localhost/'

// The provider works, unless a test says otherwise with server.use().
const server = setupServer(http.get(PROVIDER, () => HttpResponse.json({ ip: '203.0.113.7' })))

// msw 2 calls this option onUnhandledRequest. msw 3 ignores that name, and lets the request go out.
beforeAll(() => server.listen({ onUnhandledFrame: 'error' }))
afterEach(() => server.resetHandlers())
afterAll(() => server.close())

test('returns the address that the provider answers with', async () => {
  const ip = await getPublicIP({ providers: [PROVIDER] })

  expect(ip).toBe('203.0.113.7')
})

test('says why when the provider answers with an error', async () => {
  server.use(http.get(PROVIDER, () => new HttpResponse(null, { status: 503 })))

  const ip = getPublicIP({ providers: [PROVIDER] })

  await expect(ip).rejects.toThrow('https://ip.localhost/: answered 503 Service Unavailable')
})

test('writes a new address to the file', async () => {
  const writer = new FakeFileWriter({ 'ip.txt': '198.51.100.1' })

  await saveIP('ip.txt', { providers: [PROVIDER], writer })

  expect(await writer.read('ip.txt')).toBe('203.0.113.7')
})

test('keeps the last address in the file when the connection fails', async () => {
  server.use(http.get(PROVIDER, () => HttpResponse.error()))
  const writer = new FakeFileWriter({ 'ip.txt': '198.51.100.1' })

  await expect(saveIP('ip.txt', { providers: [PROVIDER], writer })).rejects.toThrow(NoAddressError)

  expect(await writer.read('ip.txt')).toBe('198.51.100.1')
})
