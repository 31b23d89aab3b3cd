import assert from 'node:assert/strict'
import { interleave, printHeading, printSamples, printTarget } from '@testlevels/harness/benchmark'
import autocannon from 'autocannon'
import type { Pool } from 'pg'
import { PostgresUserStore, type User, UserService } from '../src/index.ts'
import { ADMIN, BARE, SERVICE, withServer } from './servers.ts'

const CONNECTIONS = 32
const REQUESTS = 8000
const ROUNDS = 7

interface Load {
  request: autocannon.Request
  isRight: (body: string) => boolean
}

/** Requests a second. Rejects unless every answer is right. */
async function measure(url: string, { request, isRight }: Load): Promise<number> {
  let right = 0
  let end = 0
  const onResponse = (status: number, body: string): void => {
    if (status < 300 && isRight(body)) right++
    // autocannon itself notices the end only at its next sample.
    end = performance.now()
  }
  const start: number = performance.now()
  await autocannon({
    url,
    connections: CONNECTIONS,
    amount: REQUESTS,
    sampleInt: 50,
    requests: [{ ...request, onResponse }],
  })
  assert.equal(right, REQUESTS)
  return REQUESTS / ((end - start) / 1000)
}

async function compare(service: string, bare: string, load: Load): Promise<void> {
  const sides = { service: () => measure(service, load), bare: () => measure(bare, load) } as const
  await interleave(1, sides)
  const samples: Record<keyof typeof sides, number[]> = await interleave(ROUNDS, sides)

  printHeading(`${load.request.method} ${load.request.path}, ${CONNECTIONS} connections`)
  const ours: number = printSamples('users-service', samples.service, 'requests/s')
  const floor: number = printSamples('bare Fastify and pg', samples.bare, 'requests/s')
  printTarget('the share of the bare throughput', ours / floor, { atLeast: 0.85 })
}

export async function benchmarkThroughput(url: string, pool: Pool): Promise<void> {
  const users = new UserService(new PostgresUserStore(pool))
  const ada: User = await users.create({ name: 'Ada Lovelace', email: 'ada@example.com' })
  const expected: string = JSON.stringify(ada)
  let count = 0

  const me: Load = {
    request: {
      method: 'GET',
      path: '/me',
      headers: { authorization: `Bearer ${await users.issueToken(ada.id)}` },
    },
    isRight: (body) => body === expected,
  }
  const create: Load = {
    request: {
      method: 'POST',
      path: '/users',
      headers: ADMIN,
      setupRequest: (request) => ({
        ...request,
        body: `{"name":"Grace Hopper","email":"grace${count++}@example.com"}`,
      }),
    },
    isRight: (body) => body.includes('"name":"Grace Hopper"'),
  }

  await withServer(SERVICE, url, (service) =>
    withServer(BARE, url, async (bare) => {
      await compare(service, bare, me)
      await compare(service, bare, create)
      assert.equal(
        (await pool.query('SELECT count(*)::int FROM users')).rows[0].count,
        1 + 2 * (ROUNDS + 1) * REQUESTS,
      )
    }),
  )
}
