import assert from 'node:assert/strict'
import { setImmediate } from 'node:timers/promises'
import { interleave, printHeading, printSamples, printTarget, timed } from '@testlevels/harness/benchmark'
import * as msw3 from 'msw'
import * as node3 from 'msw/node'
import * as msw2 from 'msw2'
import * as node2 from 'msw2/node'
import { count } from '../src/report/report.ts'
import { type DoubleWatch, watchDouble } from '../src/index.ts'

const ORIGIN = 'http://127.0.0.1:2'
const OPENAPI = new URL('../test/fixtures/users-openapi.json', import.meta.url)
const USER = {
  id: crypto.randomUUID(),
  name: 'Ada',
  email: 'ada@example.com',
  createdAt: '2026-01-01T00:00:00Z',
}
const TESTS = 100
const REQUESTS_IN_A_TEST = 5

/** A stubbed `fetch` of a user, with its share of the `verify` that ends each test. */
export async function benchmarkWatching(): Promise<void> {
  await compare('msw 3', () =>
    node3.setupServer(msw3.http.get(`${ORIGIN}/me`, () => msw3.HttpResponse.json(USER))),
  )
  await compare('msw 2', () =>
    node2.setupServer(msw2.http.get(`${ORIGIN}/me`, () => msw2.HttpResponse.json(USER))),
  )
}

async function compare(name: string, create: () => node3.SetupServer | node2.SetupServer): Promise<void> {
  const [plain, watched] = [create(), create()]
  const watch: DoubleWatch = await watchDouble(watched, { openapi: OPENAPI, origin: ORIGIN })
  const verify = async (): Promise<void> =>
    assert.equal(count(await watch.verify(), 'passed'), REQUESTS_IN_A_TEST)

  const side = (server: typeof plain, afterEach?: () => Promise<void>) => async (): Promise<number> => {
    server.listen()
    const ms: number = await timed(async () => {
      for (let test = 0; test < TESTS; test++) {
        for (let sent = 0; sent < REQUESTS_IN_A_TEST; sent++)
          assert.deepEqual(await (await fetch(`${ORIGIN}/me`)).json(), USER)
        await afterEach?.()
        // A test runner lets the event loop turn between tests, which changes what the next request costs.
        await setImmediate()
      }
    }).finally(() => server.close())
    return (ms * 1000) / TESTS / REQUESTS_IN_A_TEST
  }
  const sides = { watched: side(watched, verify), plain: side(plain) }
  // Both sides warm up first.
  await interleave(2, sides)
  const samples: Record<keyof typeof sides, number[]> = await interleave(21, sides)

  printHeading(`A stubbed request, ${name}`)
  const slow: number = printSamples('with watchDouble', samples.watched, 'µs')
  const quick: number = printSamples('without', samples.plain, 'µs')
  printTarget('the ratio', slow / quick, { atMost: 1.3 })
}
