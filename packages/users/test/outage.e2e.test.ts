import { faultyProxy } from '@testlevels/harness/faulty-proxy'
import { testDatabase } from '@testlevels/postgres'
import { describe, expect, test } from 'vitest'
import { startService } from './users-service.ts'

const ADA = { name: 'Ada Lovelace', email: 'ada@example.com' }

// The pool's own tests cover each way to lose a connection. These show that the service is wired to report it.
async function setup() {
  const { url } = await testDatabase()
  const proxy = await faultyProxy(url)
  return { proxy, ...(await startService({ DATABASE_URL: proxy.url })) }
}

describe('while Postgres is away', () => {
  test('a write gets 503', async () => {
    const { proxy, status } = await setup()

    proxy.refuse()

    expect(await status('POST', '/users', ADA)).toBe(503)
  })

  test('the service is not ready, until Postgres is back', async () => {
    const { proxy, status } = await setup()

    proxy.refuse()
    expect(await status('GET', '/readyz')).toBe(503)

    proxy.heal()
    expect(await status('GET', '/readyz')).toBe(200)
  })
})

// This takes 5 s. It is the only test of the time limits that the service really runs with.
test('answers 503 while Postgres says nothing, on an open connection and on a new one', async () => {
  const { proxy, status } = await setup()

  proxy.silence()

  // The pool holds one connection, so the second request has to open another.
  expect(await Promise.all([status('POST', '/users', ADA), status('GET', '/me')])).toEqual([503, 503])
})
