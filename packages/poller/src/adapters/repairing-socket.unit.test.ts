import { PassThrough } from 'node:stream'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { repairingSocket } from './repairing-socket.ts'

test('pauses the socket while its reader is behind, and goes on when the reader has caught up', async () => {
  const socket = new PassThrough()
  const repairing = repairingSocket(socket)
  socket.write('HTTP/1.1 200 OK\r\n\r\n')
  await nextTurn()
  expect(socket.isPaused()).toBe(false)

  socket.write(Buffer.alloc(repairing.readableHighWaterMark))
  await nextTurn()
  expect(socket.isPaused()).toBe(true)

  repairing.resume()
  await nextTurn()
  expect(socket.isPaused()).toBe(false)
})
