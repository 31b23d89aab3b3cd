import { setImmediate as nextTurn } from 'node:timers/promises'
import { getResponse, type RequestHandler } from 'msw'
import { expect, test } from 'vitest'
import { cloudflareHandlers, failureHandlers, icanhazipHandlers, ipifyHandlers } from '../testing.ts'

// `getResponse` asks the handlers themselves, so nothing is sent.
const ask = (handlers: RequestHandler[], url: string) =>
  getResponse(handlers, new Request(url, { headers: { 'user-agent': 'curl' } }))

test.each(['api', 'api6', 'api64'])('the ipify handlers stand for %s.ipify.org', async (name) => {
  expect(await (await ask(ipifyHandlers(), `https://${name}.ipify.org/`))?.text()).toBe('203.0.113.7')
})

test.each([
  ['https://api.ipify.org/other', undefined],
  ['https://ip.example/https://api.ipify.org/', undefined],
  ['https://api.ipify.org/', 'https://ip.example'],
])('the ipify handlers leave %s alone, with the origin %s', async (url, origin) => {
  expect(await ask(ipifyHandlers({ origin }), url)).toBeUndefined()
})

test('the icanhazip handlers answer with the address and a newline, in plain text', async () => {
  const response = await ask(icanhazipHandlers(), 'https://icanhazip.com/')

  expect(response?.headers.get('content-type')).toBe('text/plain')
  expect(await response?.text()).toBe('203.0.113.7\n')
})

test('the Cloudflare handlers hide the address among other `key=value` lines', async () => {
  const response = await ask(cloudflareHandlers(), 'https://www.cloudflare.com/cdn-cgi/trace')
  const text = await response?.text()

  expect(response?.headers.get('content-type')).toBe('text/plain')
  expect(text).toMatch(/^(\w+=.+\n)+$/)
  expect(text).toMatch(/\nip=203\.0\.113\.7\n.*\nuag=curl\n/s)
})

test('a provider that is rate-limited asks for a minute', async () => {
  const response = await ask(failureHandlers('rate-limited'), 'https://ip.example/')

  expect(response?.headers.get('retry-after')).toBe('60')
})

test('a failure at one URL leaves the others alone', async () => {
  expect(await ask(failureHandlers('empty', 'https://ip.example/'), 'https://other.example/')).toBeUndefined()
})

test('a provider that hangs after its headers has sent an address, but not the end of its body', async () => {
  const response = await ask(failureHandlers('hangs-after-headers'), 'https://ip.example/')
  const body = response!.body!.getReader()

  expect(new TextDecoder().decode((await body.read()).value)).toBe('203.0.113.7')
  expect(await Promise.race([body.read(), nextTurn('still waiting')])).toBe('still waiting')
})
