import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { FakeClock } from '@testlevels/runtime/testing'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { notesApp } from '../../test/http/notes-app.ts'
import { NEVER, serveNotes } from '../../test/http/serve-notes.ts'

const postHead = (bytes: number, path = '/notes') =>
  `POST ${path} HTTP/1.1\r\nHost: a\r\nConnection: close\r\nContent-Type: application/json\r\nContent-Length: ${bytes}\r\n\r\n`

const withCookie = (bytes: number) =>
  `GET /healthz HTTP/1.1\r\nHost: a\r\nConnection: close\r\nCookie: ${'a'.repeat(bytes)}\r\n\r\n`

/** Fake timers do not move `AbortSignal.timeout`. For the rest of the test, the returned clock does. */
function fakeAbortTimeouts() {
  const clock = new FakeClock()
  const timeout = vi.spyOn(AbortSignal, 'timeout').mockImplementation((ms) => {
    const controller = new AbortController()
    clock.after(ms, () => controller.abort())
    return controller.signal
  })
  onTestFinished(() => timeout.mockRestore())
  return clock
}

describe('a client', () => {
  test.each([
    ['does not speak HTTP', 'hello\r\n\r\n', 400, NEVER],
    ['sends 16 KiB of headers and a little more', withCookie(16_384), 431, NEVER],
    ['stops in its headers', 'GET / HTTP/1.1\r\n', 408, 50],
    ['stops in its body', `${postHead(10)}{`, 408, 50],
  ])('that %s gets a problem, and is disconnected', async (_kind, request, status, requestMs) => {
    const { app, open } = await serveNotes({ limits: { requestMs } })
    // The limits are off until the server has read: a socket that closes with unread data sends a reset.
    const { headersTimeout, requestTimeout } = app.server
    Object.assign(app.server, { headersTimeout: 0, requestTimeout: 0 })
    const socket = open()

    socket.write(request)
    const [accepted] = await once(app.server, 'connection')
    await expect.poll(() => accepted.bytesRead).toBeGreaterThan(0)
    Object.assign(app.server, { headersTimeout, requestTimeout })
    const [head, body] = (await text(socket)).split('\r\n\r\n')

    expect(head).toMatch(new RegExp(`^HTTP/1.1 ${status} .*application/problem\\+json`, 's'))
    expect(JSON.parse(body!)).toMatchObject({ status, detail: expect.stringMatching(/^The /) })
    expect(head).toContain(`Content-Length: ${body!.length}\r\nConnection: close`)
  })

  test.each(['/notes', '/piped'])(
    'that sends all of 10 MB to %s before it reads gets its 413, not a broken pipe',
    async (path) => {
      fakeAbortTimeouts()
      const socket = (await serveNotes()).open()

      await new Promise((sent, failed) => {
        socket
          .on('error', failed)
          .write(postHead(10e6, path) + ' '.repeat(10e6), (error) => (error ? failed(error) : sent(0)))
      })

      expect(await text(socket)).toMatch(/^HTTP\/1.1 413 /)
    },
  )

  test('that announces 10 MB gets its 413 without sending any', async () => {
    const socket = (await serveNotes()).open()

    socket.write(postHead(10e6))

    expect(String(await once(socket, 'data'))).toMatch(/^HTTP\/1.1 413 /)
    socket.destroy()
  })

  test('that is refused has 5 s to send the rest, and is then disconnected', async () => {
    const clock = fakeAbortTimeouts()
    const { app, open } = await serveNotes()
    const socket = open()
    const [accepted] = await once(app.server, 'connection')
    socket.write(postHead(10e6))
    await once(socket, 'data')
    const closed = once(socket, 'close')

    await clock.advance(4999)
    expect(accepted.writable).toBe(true)

    await clock.advance(1)
    await closed
  })

  test('that sends a little less than 16 KiB of headers is served', async () => {
    const socket = (await serveNotes()).open()

    socket.write(withCookie(16_300))

    expect(await text(socket)).toMatch(/^HTTP\/1.1 200 /)
  })

  test('that is refused while it sends chunks is told that the connection will close', async () => {
    const socket = (await serveNotes()).open()

    socket.write('POST /nowhere HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\n\r\n')

    expect(String(await once(socket, 'data'))).toMatch(/^HTTP\/1.1 404 .*connection: close/s)
    socket.destroy()
  })

  test.each([
    ['no body', 'GET /nowhere HTTP/1.1\r\nHost: a\r\nContent-Length: 0\r\n\r\n'],
    ['all of its body', `${postHead(1).replace('close', 'keep-alive')}1`],
  ])('that is refused after it has sent %s keeps its connection', async (_kind, request) => {
    const socket = (await serveNotes()).open()

    socket.write(request)

    expect(String(await once(socket, 'data'))).toMatch(/^HTTP\/1.1 4\d\d .*connection: keep-alive/is)
    socket.destroy()
  })

  test('that hangs up in its body is not logged as a failure of the service', async () => {
    const { app, log, open } = await serveNotes()
    const socket = open()
    socket.write(`${postHead(10)}{`)
    const [request] = await once(app.server, 'request')

    socket.destroy()
    await new Promise((resolve) => request.on('close', () => setImmediate(resolve)))

    expect(log.join()).not.toContain('The service failed')
  })

  test('that is silent for too long is disconnected', async () => {
    const socket = (await serveNotes({ limits: { silenceMs: 50 } })).open()

    expect(await text(socket)).toBe('')
  })
})

// Node keeps these timers itself, where no fake clock reaches. The tests above show what such a limit does.
test('by default the headers get 10 s, the request 30 s, silence in it 60 s and silence after it 72 s', async () => {
  const { app } = await notesApp()

  expect(app.server).toMatchObject({
    headersTimeout: 10_000,
    requestTimeout: 30_000,
    timeout: 60_000,
    keepAliveTimeout: 72_000,
    connectionsCheckingInterval: 1000,
  })
})
