import { listen } from '@testlevels/harness/loopback'
import { getResponse } from 'msw'
import { describe, expect, test } from 'vitest'
import { ipifyHandlers } from '../testing/provider-handlers.ts'
import { createIpifyServer, type IpifyServerOptions } from './ipify-server.ts'

const start = async (options?: IpifyServerOptions) =>
  `http://127.0.0.1:${await listen(createIpifyServer(options))}`

test.each([
  [undefined, '127.0.0.1'],
  [{ trustProxy: true }, '203.0.113.7'],
])('believes X-Forwarded-For only when told to: %j', async (options, ip) => {
  const response = await fetch(await start(options), { headers: { 'x-forwarded-for': '203.0.113.7' } })

  expect(await response.text()).toBe(ip)
})

test('reports the socket when a request did not come through the proxy', async () => {
  const response = await fetch(await start({ trustProxy: true }))

  expect(await response.text()).toBe('127.0.0.1')
})

test("lets a browser's preflight request through", async () => {
  const headers = { origin: 'https://app.example.com', 'access-control-request-method': 'GET' }

  const response = await fetch(await start(), { method: 'OPTIONS', headers })

  expect([response.status, response.headers.get('access-control-allow-methods')]).toEqual([200, 'GET'])
})

test('passes on the status and headers of a refusal', async () => {
  const response = await fetch(await start(), { method: 'POST', body: 'ignored' })

  expect([response.status, response.headers.get('allow')]).toEqual([405, 'GET'])
})

describe.each(['203.0.113.7', '2001:db8::1'])('for a caller at %s', (ip) => {
  const essentials = async (response?: Response) => ({
    status: response?.status,
    type: response?.headers.get('content-type'),
    cors: response?.headers.get('access-control-allow-origin'),
    body: await response?.text(),
  })

  test.each(['', '?format=json', '?format=xml', '?format=jsonp', '?format=jsonp&callback=show'])(
    'answers /%s just as the msw handlers do',
    async (query) => {
      const origin = await start({ trustProxy: true })
      const request = new Request(`${origin}/${query}`, { headers: { 'x-forwarded-for': ip } })

      const double = await essentials(await getResponse(ipifyHandlers({ ip, origin }), request.clone()))

      expect(double).toEqual(await essentials(await fetch(request)))
    },
  )
})

test.each([
  [16_000, 200],
  [16_384, 431],
])('answers a request that has a header of %d bytes with %d', async (bytes, status) => {
  const response = await fetch(await start(), { headers: { x: 'x'.repeat(bytes) } })

  expect(response.status).toBe(status)
})

// Node answers 408 by these settings. To see it do so would take 10 s.
test('gives a request 10 s to arrive, and looks for late ones every second', () => {
  expect(createIpifyServer()).toMatchObject({
    headersTimeout: 10_000,
    requestTimeout: 10_000,
    connectionsCheckingInterval: 1000,
  })
})

test('answers 400 when the last entry of X-Forwarded-For is not an address', async () => {
  const headers = { 'x-forwarded-for': '203.0.113.7, unknown' }

  expect((await fetch(await start({ trustProxy: true }), { headers })).status).toBe(400)
})

test('refuses an OPTIONS request that is no preflight', async () => {
  expect((await fetch(await start(), { method: 'OPTIONS' })).status).toBe(405)
})
