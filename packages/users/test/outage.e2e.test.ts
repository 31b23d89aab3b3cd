import { faultyProxy } from '@testlevels/harness/faulty-proxy'
import { testDatabase } from '@testlevels/postgres'
import { expect, test } from 'vitest'
import { startService } from './users-service.ts'

const ADA = { name: 'Ada Lovelace', email: 'ada@example.com' }

// This takes 5 s. The levels below cover each way to lose a connection, and each time limit on a fake clock.
test('answers 503 while Postgres says nothing, on an open connection and on a new one', async () => {
  const proxy = await faultyProxy((await testDatabase()).url)
  const { status } = await startService({ DATABASE_URL: proxy.url })

  proxy.silence()

  // The pool holds one connection, so the second request has to open another.
  expect(await Promise.all([status('POST', '/users', ADA), status('GET', '/me')])).toEqual([503, 503])
})
