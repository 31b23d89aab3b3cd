import { once } from 'node:events'
import { connect, createServer, Server } from 'node:net'
import { HAS_IPV6_LOOPBACK, hasSecondLoopback, listen } from '@testlevels/harness/loopback'
import { expect, onTestFinished, test, vi } from 'vitest'
import { startMain } from '../../test/start-main.ts'

/** Runs `ipgetter serve` on a free port, in this process, for the length of the test. */
async function serve(...flags: string[]) {
  const run = startMain(['serve', '--port', '0', ...flags])
  await expect.poll(() => run.host.stdout.text + run.host.stderr.text).not.toBe('')
  return { ...run, origin: run.host.stdout.text.replace('listening on ', '').trim() }
}

test.each([
  [[], '127.0.0.1'],
  [['--trust-proxy'], '203.0.113.7'],
])('with the flags %j, answers a forwarded request with %s', async (flags, ip) => {
  const { origin } = await serve(...flags)

  const response = await fetch(origin, { headers: { 'x-forwarded-for': '203.0.113.7' } })

  expect(await response.text()).toBe(ip)
})

test('says where it listens, and logs nothing', async () => {
  const { host, origin } = await serve()

  await fetch(origin)

  expect(host.outcome).toEqual({
    stdout: expect.stringMatching(/^listening on http:..127.0.0.1:\d+\n$/),
    stderr: '',
  })
})

test('listens on the address of --host', async ({ skip }) => {
  skip(!HAS_IPV6_LOOPBACK, 'this machine has no ::1. Turn on IPv6 for its loopback interface.')
  const { origin } = await serve('--host', '::1')

  expect(await (await fetch(origin)).text()).toBe('::1')
})

test('listens on 127.0.0.1 alone unless it is told otherwise', async ({ skip }) => {
  skip(!(await hasSecondLoopback()), 'this machine has no 127.0.0.2. Add it to its loopback interface.')
  const { origin } = await serve()

  // A server that listened on every interface would answer at this other address of the machine.
  const response = fetch(origin.replace('127.0.0.1', '127.0.0.2'))

  await expect(response).rejects.toMatchObject({ cause: { code: 'ECONNREFUSED' } })
})

test('exits 0 when it is stopped, and hangs up on a client that is half way through a request', async () => {
  const { host, origin, ended } = await serve()
  const client = connect(Number(new URL(origin).port), '127.0.0.1').on('error', () => {})
  client.write('GET / HTTP/1.1\r\nHost: a\r\n\r\nGET /')
  await once(client, 'data')
  const closed = new Promise((resolve) => client.on('close', resolve))

  host.emit('SIGTERM')

  expect(await ended).toMatchObject({ code: 0 })
  await closed
})

test('exits 0 when it is stopped before it listens', async () => {
  const { host, ended } = startMain(['serve', '--port', '0'])

  host.emit('SIGTERM')

  expect(await ended).toMatchObject({ code: 0 })
})

test('exits 1, and says what to do, when the port is taken', async () => {
  const port = await listen(createServer())

  expect(await startMain(['serve', '--port', `${port}`]).ended).toMatchObject({
    code: 1,
    stderr: `ipgetter: cannot listen on 127.0.0.1:${port}: the port is in use; choose another with --port\n`,
  })
})

test("gives the system's reason when it cannot listen for another cause", async () => {
  const listening = vi.spyOn(Server.prototype, 'listen').mockImplementation(() => {
    throw Object.assign(new Error('permission denied'), { code: 'EACCES' })
  })
  onTestFinished(() => listening.mockRestore())

  const { stderr } = await startMain(['serve', '--port', '0']).ended

  expect(stderr).toBe('ipgetter: cannot listen on 127.0.0.1:0: permission denied\n')
})
