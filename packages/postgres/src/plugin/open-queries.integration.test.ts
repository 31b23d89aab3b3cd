import { once } from 'node:events'
import { connect, createServer, Socket } from 'node:net'
import { listen } from '@testlevels/harness/loopback'
import { expect, onTestFinished, test, vi } from 'vitest'
import { OpenQueries } from './open-queries.ts'

/** A server that answers only "ping", and a wait that adds up its pauses. Each pause calls `meanwhile`. */
async function setup() {
  const port = await listen(
    createServer((peer) =>
      peer.on('error', () => {}).on('data', (text) => text.includes('ping') && peer.write('pong')),
    ),
  )
  const socket = connect(port, '127.0.0.1').on('error', () => {})
  await once(socket, 'connect')
  const write = Reflect.get(Socket.prototype, 'write')
  onTestFinished(() => void Object.assign(Socket.prototype, { write }))

  let [waited, meanwhile] = [0, (): unknown => undefined]
  const queries = new OpenQueries(port, async (ms) => ((waited += ms), meanwhile()))
  async function wait(during = meanwhile) {
    ;[waited, meanwhile] = [0, during]
    await queries.answered()
    return waited
  }
  return { socket, wait }
}

test('does not wait for a connection to another server', async () => {
  const { wait } = await setup()
  const other = connect(await listen(createServer((peer) => peer.on('error', () => {}))), '127.0.0.1').on(
    'error',
    () => {},
  )
  await once(other, 'connect')

  other.write('query')

  expect(await wait()).toBe(0)
})

test.each([
  ['the answer has come', (socket: Socket) => (socket.write('ping'), once(socket, 'data'))],
  ['the connection has closed', (socket: Socket) => socket.destroy()],
])('waits until %s, and no longer', async (_, endQuery) => {
  const { socket, wait } = await setup()
  socket.write('query')
  const duringPause = vi.fn(() => endQuery(socket))

  await wait(duringPause)

  expect(duringPause).toHaveBeenCalledOnce()
})

test('waits 0.5 s for a query with no answer, and only once', async () => {
  const { socket, wait } = await setup()

  socket.write('query')

  expect(await wait()).toBe(500)
  expect(await wait()).toBe(0)
})

test('waits 5 s for a pool that keeps sending', async () => {
  const { socket, wait } = await setup()
  socket.write('query')

  expect(await wait(() => socket.write('query'))).toBe(5000)
})
