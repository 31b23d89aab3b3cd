import { once } from 'node:events'
import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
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

test('tells apart the callers that a proxy sends over one connection', async () => {
  const client = connect(await listen(createIpifyServer({ trustProxy: true })), '127.0.0.1')
  const request = (header: string) => `GET / HTTP/1.1\r\nHost: a\r\n${header}\r\n\r\n`

  client.write(
    ['X-Forwarded-For: 203.0.113.7', 'X-Forwarded-For: 192.0.2.9', 'Connection: close'].map(request).join(''),
  )

  expect((await text(client)).match(/(?<=\r\n\r\n)[\d.]+/g)).toEqual([
    '203.0.113.7',
    '192.0.2.9',
    '127.0.0.1',
  ])
})

test("lets a browser's preflight request through", async () => {
  const headers = { origin: 'https://app.example.com', 'access-control-request-method': 'GET' }

  const response = await fetch(await start(), { method: 'OPTIONS', headers })

  expect(response.status).toBe(200)
  expect(response.headers.get('access-control-allow-methods')).toBe('GET')
})

test('passes on the status and headers of a refusal', async () => {
  const response = await fetch(await start(), { method: 'POST', body: 'ignored' })

  expect(response.status).toBe(405)
  expect(response.headers.get('allow')).toBe('GET')
})

describe.each(['203.0.113.7', '2001:db8::1'])('for a caller at %s', (ip) => {
  const summarize = async (response?: Response) => ({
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

      const double = await summarize(await getResponse(ipifyHandlers({ ip, origin }), request.clone()))

      expect(double).toEqual(await summarize(await fetch(request)))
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

test('gives a slow request seconds to arrive, and not the minutes that Node.js would', () => {
  const { headersTimeout, requestTimeout, connectionsCheckingInterval } = createIpifyServer()

  expect(Math.min(headersTimeout, requestTimeout)).toBeGreaterThan(5000)
  expect(requestTimeout + connectionsCheckingInterval).toBeLessThan(20_000)
})

test('answers 408 to a request whose headers do not arrive in time', async () => {
  const server = createIpifyServer()
  // Fake timers do not move the clock of Node's HTTP server, so its seconds become milliseconds.
  server.connectionsCheckingInterval /= 1000
  const accepted = once(server, 'connection')
  const client = connect(await listen(server), '127.0.0.1')

  client.write('GET / HTTP/1.1\r\n')
  // Not before the server has read that line: a socket that closes with unread data sends a reset.
  const [socket] = await accepted
  await expect.poll(() => socket.bytesRead).toBeGreaterThan(0)
  server.headersTimeout /= 1000
  server.requestTimeout /= 1000

  expect(await text(client)).toMatch(/^HTTP\/1.1 408 /)
})

test('answers 400 when the last entry of X-Forwarded-For is not an address', async () => {
  const headers = { 'x-forwarded-for': '203.0.113.7, unknown' }

  expect((await fetch(await start({ trustProxy: true }), { headers })).status).toBe(400)
})

test('refuses an OPTIONS request that is no preflight', async () => {
  expect((await fetch(await start(), { method: 'OPTIONS' })).status).toBe(405)
})
