import { getEventListeners, once } from 'node:events'
import { createServer } from 'node:http'
import { createServer as createTcpServer } from 'node:net'
import { gzipSync } from 'node:zlib'
import { CLOSED_PORT, HAS_IPV6_LOOPBACK, listen, serveHttp } from '@testlevels/harness/loopback'
import { describe, expect, test } from 'vitest'
import { networkPoller, pollOnce } from '../../test/poll-once.ts'
import { serveHttps } from '../../test/serve-https.ts'
import { serverPollerSuite } from '../testing/server-poller-suite.ts'

describe('the real poller, over sockets', () => {
  serverPollerSuite(test, () => ({
    poller: networkPoller(),
    answering: (status) => serveHttp((_, response) => response.writeHead(status, 'Own Words').end()),
    hanging: () => serveHttp(() => {}),
    dropping: () => serveHttp((request) => request.socket.destroy()),
  }))
})

describe.each(['http', 'tcp'])('with the scheme %s', (scheme) => {
  test.for([
    ['localhost', '127.0.0.1'],
    ['localhost', '::1'],
    ['[::1]', '::1'],
  ] as const)('finds %s up when the server listens on %s alone', async ([host, address], { skip }) => {
    skip(
      address === '::1' && !HAS_IPV6_LOOPBACK,
      'this machine has no ::1. Turn on IPv6 for its loopback interface.',
    )
    const port = await listen(
      createServer((_, response) => response.end()),
      address,
    )

    expect(await pollOnce(`${scheme}://${host}:${port}`)).toMatchObject({ ok: true })
  })

  test.each(['localhost', '127.0.0.1'])('names a refused connection to %s', async (host) => {
    await expect(pollOnce(`${scheme}://${host}:${CLOSED_PORT}`)).rejects.toThrow('connection refused')
  })
})

test('connects to a TCP port, sends nothing and hangs up', async () => {
  const server = createTcpServer()
  const received = once(server, 'connection').then(([socket]) => socket.toArray())

  const state = await pollOnce(`tcp://127.0.0.1:${await listen(server)}`)

  expect(state).toEqual({ ok: true, status: null, description: 'connected' })
  expect(await received).toEqual([])
})

test('says so when a port does not speak HTTP', async () => {
  const port = await listen(createTcpServer((socket) => socket.resume().end('SSH-2.0\r\n')))

  await expect(pollOnce(`http://127.0.0.1:${port}`)).rejects.toThrow('not valid HTTP')
})

test.each([
  ['header lines that end in LF', 'HTTP/1.1 200 OK\nContent-Length: 6\n\nready!'],
  ['its length given twice', 'HTTP/1.1 200 OK\r\nContent-Length: 6\r\nContent-Length: 6\r\n\r\nready!'],
  ['a control character in a header', 'HTTP/1.1 200 OK\r\nX: \x01\r\n\r\nready!'],
  [
    'a space after the size of a chunk',
    'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n6 \r\nready!\r\n0\r\n\r\n',
  ],
])('reads an answer with %s, as browsers do', async (_, answer) => {
  const port = await listen(createTcpServer((socket) => socket.once('data', () => socket.end(answer))))

  expect(await pollOnce(`http://127.0.0.1:${port}`, { contains: 'ready' })).toMatchObject({ ok: true })
})

test('searches a long body behind headers that it had to repair', async () => {
  const answer = `HTTP/1.1 200 OK\r\nServer : camera\r\n\r\n${'ready!'.padStart(500_000)}`
  const port = await listen(
    createTcpServer((socket) => socket.on('error', () => {}).once('data', () => socket.end(answer))),
  )

  expect(await pollOnce(`http://127.0.0.1:${port}`, { contains: 'ready' })).toMatchObject({ ok: true })
  expect(await pollOnce(`http://127.0.0.1:${port}`, { contains: 'other' })).toMatchObject({ ok: false })
})

test('names the cause when the second request, which repairs the headers, is cut off', async () => {
  let requests = 0
  const server = createTcpServer((socket) => {
    socket.once('data', () =>
      ++requests === 1 ? socket.end('HTTP/1.1 200 OK\r\nServer : camera\r\n\r\n') : socket.resetAndDestroy(),
    )
  })

  await expect(pollOnce(`http://127.0.0.1:${await listen(server)}`)).rejects.toThrow('connection closed')
})

test('leaves no listener on its signal', async () => {
  const origin = await serveHttp((_, response) => response.end())
  const { signal } = new AbortController()

  await networkPoller().poll(new URL(origin), signal)
  await networkPoller().poll(new URL(origin.replace('http', 'tcp')), signal)

  await expect.poll(() => getEventListeners(signal, 'abort')).toEqual([])
})

test('refuses an answer with two different lengths, as browsers do', async () => {
  const answer = 'HTTP/1.1 200 OK\r\nContent-Length: 2\r\nContent-Length: 6\r\n\r\nready!'
  const port = await listen(createTcpServer((socket) => socket.once('data', () => socket.end(answer))))

  await expect(pollOnce(`http://127.0.0.1:${port}`)).rejects.toThrow('not valid HTTP')
})

test('hangs up on a body that never ends after headers that it had to repair', async () => {
  const closed: Promise<unknown>[] = []
  const server = createTcpServer((socket) => {
    closed.push(new Promise((resolve) => socket.on('error', () => {}).on('close', resolve)))
    socket.once('data', () => socket.write('HTTP/1.1 200 OK\r\nnot a header\r\n\r\nmore'))
  })

  expect(await pollOnce(`http://127.0.0.1:${await listen(server)}`)).toMatchObject({ ok: true })
  await Promise.all(closed)
})

test('takes a switch of protocols as an answer that is not up, and hangs up', async () => {
  const server = createServer((_, response) =>
    response.writeHead(101, { connection: 'upgrade', upgrade: 'websocket' }).flushHeaders(),
  )
  const hungUp = once(server, 'request').then(([, response]) => once(response, 'close'))

  const state = await pollOnce(`http://127.0.0.1:${await listen(server)}`)

  expect(state).toEqual({ ok: false, status: 101, description: '101 Switching Protocols' })
  await hungUp
})

test('takes headers of up to 64 KiB', async () => {
  const origin = await serveHttp(({ url }, response) =>
    response.setHeader('x', 'x'.repeat(Number(url!.slice(1)))).end(),
  )

  expect(await pollOnce(`${origin}/65000`)).toMatchObject({ ok: true })
  await expect(pollOnce(`${origin}/65536`)).rejects.toThrow('headers of the answer are too large')
})

describe('TLS', () => {
  test('refuses a certificate that nobody vouches for, unless `insecure`', async () => {
    const url = `https://localhost:${await serveHttps((_, response) => response.end())}`

    await expect(pollOnce(url)).rejects.toThrow('certificate not accepted (DEPTH_ZERO_SELF_SIGNED_CERT)')
    expect(await pollOnce(url, { insecure: true })).toMatchObject({ ok: true })
  })

  test('says so when the port speaks plain HTTP', async () => {
    const origin = await serveHttp((_, response) => response.end())

    await expect(pollOnce(origin.replace('http', 'https'))).rejects.toThrow('TLS handshake failed')
  })
})

describe('a body', () => {
  test.each([
    ['with no `contains`', {}, Buffer.from('more'), true],
    ['once the text is found', { contains: 'more' }, Buffer.from('more to come'), true],
    ['after a MiB without the text', { contains: 'ready' }, Buffer.alloc(2 ** 21), false],
    ['after a MiB has been unpacked', { contains: 'ready' }, gzipSync(Buffer.alloc(2 ** 21)), false],
  ])('that never ends is hung up on %s', async (_, options, start, ok) => {
    const server = createServer((_, response) => {
      response.writeHead(200, start[0] === 0x1f ? { 'content-encoding': 'gzip' } : {}).write(start)
    })
    const hungUp = once(server, 'request').then(([, response]) => once(response, 'close'))

    const state = await pollOnce(`http://127.0.0.1:${await listen(server)}`, options)

    expect(state).toMatchObject({ ok, status: 200 })
    await hungUp
  })

  test('that is cut off before the text is a failure, not a mismatch', async () => {
    const origin = await serveHttp(({ socket }, response) => response.write('rea', () => socket.destroy()))

    await expect(pollOnce(origin, { contains: 'ready' })).rejects.toThrow('connection closed')
  })

  test.each(['gzip', 'br'])('that is not the %s it claims to be is named as the cause', async (encoding) => {
    const origin = await serveHttp((_, response) =>
      response.setHeader('content-encoding', encoding).end('ready, really'),
    )

    await expect(pollOnce(origin, { contains: 'ready' })).rejects.toThrow('cannot be decompressed')
  })
})
