import { PassThrough } from 'node:stream'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { mendingSocket } from './mending-socket.ts'

test('reads from the socket only as fast as its own reader does', async () => {
  const socket = new PassThrough()
  const mending = mendingSocket(socket)
  socket.write('HTTP/1.1 200 OK\r\n\r\n')
  await nextTurn()
  expect(socket.isPaused()).toBe(false)

  socket.write(Buffer.alloc(mending.readableHighWaterMark))
  await nextTurn()
  expect(socket.isPaused()).toBe(true)

  mending.resume()
  await nextTurn()
  expect(socket.isPaused()).toBe(false)
})
