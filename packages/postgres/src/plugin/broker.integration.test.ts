import { once } from 'node:events'
import { connect, Server } from 'node:net'
import { expect, onTestFinished, test, vi } from 'vitest'
import { stubbedRun } from '../../test/played-file.ts'
import { MigrationError } from '../migrations/migration-error.ts'
import { BrokerConnection } from './broker-connection.ts'

const ENDED = 'The vitest process that holds the databases has ended'

test('takes back the database of a worker that dies', async () => {
  const { settings, events } = await stubbedRun()
  const worker = new BrokerConnection(settings)
  await worker.ask({ type: 'lease' })

  worker.close()

  await expect.poll(() => events).toEqual(['lease 1', 'release 1'])
})

test('listens on 127.0.0.1 alone', async () => {
  const listen = vi.spyOn(Server.prototype, 'listen')
  onTestFinished(() => listen.mockRestore())

  await stubbedRun()

  expect(listen.mock.contexts.map((server) => server.address().address)).toEqual(['127.0.0.1'])
})

test('does nothing for a connection that holds no database', async () => {
  const { settings, events } = await stubbedRun()

  expect([await new BrokerConnection(settings).ask({ type: 'release' }), events]).toEqual([undefined, []])
})

test('looks for changed migrations at a file’s start, and not for each database', async () => {
  const { broker } = await stubbedRun()
  const source = vi.fn(async () => ({ prepare() {}, lease: () => ({ release() {} }) }))
  const worker = new BrokerConnection(await broker.add(source))

  await worker.ask({ type: 'prepare' })
  await worker.ask({ type: 'lease' })

  expect(source.mock.calls).toEqual([[{ refresh: true }], [{ refresh: false }]])
})

test('gives nothing to a caller without the token, which is random', async () => {
  const [{ settings, events }, other] = [await stubbedRun(), await stubbedRun()]

  const asking = new BrokerConnection({ ...settings, token: other.settings.token }).ask({ type: 'lease' })

  await expect(asking).rejects.toThrow(ENDED)
  expect(events).toEqual([])
})

test.each([
  ['is not JSON', 'GET / HTTP/1.1\r\n'],
  ['never ends its line', 'x'.repeat(1001)],
])('hangs up on a request that %s, and goes on serving', async (_, request) => {
  const { settings } = await stubbedRun()
  const stranger = connect(settings.port, '127.0.0.1').resume()

  stranger.write(request)

  await once(stranger, 'close')
  expect(await new BrokerConnection(settings).ask({ type: 'lease' })).toBe('postgres://db.invalid/1')
})

test('answers any number of requests on one connection', async () => {
  const worker = new BrokerConnection((await stubbedRun()).settings)
  await worker.ask({ type: 'lease', resettable: true })

  for (let count = 0; count < 30; count++) expect(await worker.ask({ type: 'reset' })).toBe(false)
})

test('hands a failure to the worker, with its name', async () => {
  const { broker } = await stubbedRun()
  const settings = await broker.add(() => Promise.reject(new MigrationError('1.sql failed')))

  const asking = new BrokerConnection(settings).ask({ type: 'prepare' })

  await expect(asking).rejects.toMatchObject({ name: 'MigrationError', message: '1.sql failed' })
})

test('once it is closed, old and new connections are told so', async () => {
  const { broker, settings } = await stubbedRun()
  const worker = new BrokerConnection(settings)
  await worker.ask({ type: 'prepare' })

  broker.close()

  await expect(worker.ask({ type: 'lease' })).rejects.toThrow(/has ended|ECONNRESET|EPIPE/)
  await expect(new BrokerConnection(settings).ask({ type: 'lease' })).rejects.toThrow(
    /has ended|ECONNREFUSED/,
  )
})
