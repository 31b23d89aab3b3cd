import { createServer } from 'node:http'
import { Server } from 'node:net'
import { CLOSED_PORT, listen, serveHttp } from '@testlevels/harness/loopback'
import { expect, test } from 'vitest'
import { wait, watch } from '../src/index.ts'

test('a wait for down ends at the first check after the server has stopped listening', async () => {
  let requests = 0
  const server = createServer((_, response) => {
    requests++
    // An HTTP server's own `close` would also end the connection.
    Server.prototype.close.call(server)
    response.end()
  })

  await wait([`127.0.0.1:${await listen(server)}`], { down: true })

  expect(requests).toBe(1)
})

test('names the dead server to which a live one redirects', async () => {
  const location = `http://127.0.0.1:${CLOSED_PORT}/login`
  const origin = await serveHttp((_, response) => response.writeHead(302, { location }).end())

  const [summary] = await watch([origin], { count: 1 }).done

  expect(summary?.last?.error).toBe(`connection refused (ECONNREFUSED), after a redirect to ${location}`)
})
