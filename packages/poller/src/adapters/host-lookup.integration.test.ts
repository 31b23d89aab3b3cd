import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { HAS_IPV6_LOOPBACK } from '@testlevels/harness/loopback'
import { startProgram } from '@testlevels/harness/run-program'
import { expect, onTestFinished, test } from 'vitest'
import { pollOnce } from '../../test/poll-once.ts'

// This server blocks before it accepts anything. Once its queue is full, the system leaves new clients waiting.
const STUCK_SERVER = `
  const server = net.createServer().listen({ host: '127.0.0.1', port: 0, backlog: 1 }, () => {
    fs.writeSync(1, server.address().port + '\\n')
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)
  })`

async function portThatNeverConnects() {
  const [line] = await startProgram(['-e', STUCK_SERVER]).waitFor(/\d+\n/)
  const port = Number(line)
  const clients = Array.from({ length: 4 }, () => connect(port, '127.0.0.1').on('error', () => {}))
  onTestFinished(() => clients.forEach((client) => client.destroy()))
  await once(clients[0]!, 'connect')
  return port
}

test('gives the first address of a host a second to connect, and then tries the next', async ({ skip }) => {
  skip(!HAS_IPV6_LOOPBACK, 'this machine has no ::1. Turn on IPv6 for its loopback interface.')
  const port = await portThatNeverConnects()
  const second = createServer().listen(port, '::1')
  onTestFinished(() => void second.close())
  await once(second, 'listening')
  const started = performance.now()

  expect(await pollOnce(`tcp://localhost:${port}`)).toMatchObject({ ok: true })

  const tookMs = performance.now() - started
  expect(tookMs).toBeGreaterThan(900)
  expect(tookMs, 'within the default timeout of a check').toBeLessThan(10_000)
})
