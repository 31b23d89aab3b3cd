import { once } from 'node:events'
import { createServer } from 'node:net'
import { listen } from '@testlevels/harness/loopback'
import pg from 'pg'
import { expect, onTestFinished, test, vi } from 'vitest'
import { query } from '../../test/query.ts'
import { testDatabase } from '../index.ts'
import { Admin } from './admin.ts'
import { connect } from './connect.ts'

test('gives up on a server that says nothing after 30 s, and names it', async () => {
  const silent = createServer()
  const url = `postgres://ada@127.0.0.1:${await listen(silent)}/app`
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  const connecting = Admin.connect({ url }, undefined)
  await once(silent, 'connection')
  vi.advanceTimersByTime(29_999)
  expect(vi.getTimerCount()).toBe(1)

  vi.advanceTimersByTime(1)

  await expect(connecting).rejects.toThrow(`Cannot connect to Postgres at ${url}: timeout expired`)
})

test('reads the same values whatever parsers the tests’ code has given pg', async () => {
  const { url } = await testDatabase()
  const parser = pg.types.getTypeParser(pg.types.builtins.INT8)
  pg.types.setTypeParser(pg.types.builtins.INT8, BigInt)
  onTestFinished(() => pg.types.setTypeParser(pg.types.builtins.INT8, parser))

  const rows = await query(url, "select true as yes, false as no, 1 as int, '[2]'::json, 3::int8")

  expect(rows).toEqual([{ yes: true, no: false, int: 1, json: [2], int8: '3' }])
})

test('closes its socket when it has no password for the server', async () => {
  // A type, a length and a step of the login: the server offers SCRAM, and then sends its first challenge.
  const messages = ['R\0\0\0\x17\0\0\0\x0aSCRAM-SHA-256\0\0', 'R\0\0\0\x08\0\0\0\x0b']
  const server = createServer((socket) => socket.on('data', () => socket.write(messages.shift()!)))
  const connecting = connect(`postgres://ada@127.0.0.1:${await listen(server)}/app`)
  const [socket] = await once(server, 'connection')
  const ended = once(socket, 'end')

  await expect(connecting).rejects.toThrow('password must be a string')
  await ended
})
