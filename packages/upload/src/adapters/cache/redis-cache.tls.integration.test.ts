import { readFile } from 'node:fs/promises'
import { createServer } from 'node:tls'
import { listen } from '@testlevels/harness/loopback'
import { expect, onTestFinished, test, vi } from 'vitest'
import { RedisCache } from './redis-cache.ts'

test.each([
  ['localhost', ['localhost']],
  // TLS does not allow an address as the server's name.
  ['127.0.0.1', []],
])('asks a TLS server at %s for the names %j', async (host, expected) => {
  const names = new Set<string>()
  // The name comes in the first message of the handshake, so this server needs no certificate.
  const server = createServer({
    SNICallback(name, done) {
      names.add(name)
      done(null)
    },
  })
  const cache = new RedisCache(`rediss://${host}:${await listen(server)}`)
  onTestFinished(() => cache.close())

  await new Promise((handshakeFailed) => void cache.connect(handshakeFailed))

  expect([...names]).toEqual(expected)
})

test('refuses a server whose certificate no trusted authority has signed', async () => {
  const pem = await readFile(new URL('../../../test/fixtures/localhost.pem', import.meta.url))
  const server = createServer({ cert: pem, key: pem }, (socket) => socket.destroy())
  const cache = new RedisCache(`rediss://localhost:${await listen(server)}`)
  onTestFinished(() => cache.close())

  const cause = await new Promise((onOutage) => void cache.connect(onOutage))

  expect(cause).toMatchObject({ code: 'DEPTH_ZERO_SELF_SIGNED_CERT' })
})

test('reports one outage, however many handshakes fail', async () => {
  const [server, failed, onOutage] = [createServer(), vi.fn(), vi.fn()]
  const cache = new RedisCache(`rediss://127.0.0.1:${await listen(server.on('tlsClientError', failed))}`)
  onTestFinished(() => cache.close())

  await cache.connect(onOutage)
  await expect.poll(() => failed.mock.calls.length).toBeGreaterThan(2)

  expect(onOutage).toHaveBeenCalledOnce()
})
