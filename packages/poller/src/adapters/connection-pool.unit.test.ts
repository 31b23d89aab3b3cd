import type { IncomingMessage } from 'node:http'
import { PassThrough } from 'node:stream'
import { FakeClock } from '@testlevels/runtime/testing'
import { describe, expect, test } from 'vitest'
import { hostLookup } from './host-lookup.ts'
import { ConnectionPool } from './connection-pool.ts'

function setup({ maxIdle = 100 } = {}) {
  const clock = new FakeClock()
  const pool = new ConnectionPool(clock, maxIdle, { ...hostLookup(), rejectUnauthorized: true })
  const discard = ({ complete = false } = {}) => {
    const body = Object.assign(new PassThrough(), { complete })
    pool.discard(body as unknown as IncomingMessage)
    return body
  }
  return { clock, discard }
}

describe('a body that is thrown away to keep its connection', () => {
  test('may have 256 KiB, and no more', async () => {
    const { clock, discard } = setup()
    const body = discard()

    body.write(Buffer.alloc(256 * 1024))
    await clock.advance(0)
    expect(body.destroyed).toBe(false)

    body.write('x')
    await clock.advance(0)
    expect(body.destroyed).toBe(true)
  })

  test('may take 100 ms, and no longer', async () => {
    const { clock, discard } = setup()
    const body = discard()

    await clock.advance(99)
    expect(body.destroyed).toBe(false)

    await clock.advance(1)
    expect(body.destroyed).toBe(true)
  })

  test('leaves no timer when it ends', async () => {
    const { clock, discard } = setup()

    discard().end('hello')
    await clock.advance(0)

    expect(clock.pendingTimers).toBe(0)
  })

  test('is hung up on while 16 others are being read, but not once they have ended', async () => {
    const { clock, discard } = setup()
    const seventeen = () => Array.from({ length: 17 }, () => discard().destroyed)
    const expected = [...Array(16).fill(false), true]
    expect(seventeen()).toEqual(expected)

    await clock.advance(100)

    expect(seventeen()).toEqual(expected)
  })

  test('is hung up on at once when no connection is kept', () => {
    expect(setup({ maxIdle: 0 }).discard().destroyed).toBe(true)
  })

  test('is read even while 16 others are, if all of it has come already', async () => {
    const { clock, discard } = setup()
    for (let count = 0; count < 16; count++) discard()

    const body = discard({ complete: true }).end('hello')
    await clock.advance(0)

    expect(body.readableEnded).toBe(true)
  })
})
