// The provider's side of a contract. Pact's verifier replays the pact from start-here.contract.test.ts against the
// real server. This proves that the server gives what the client needs, though the two never run together.
// It cannot prove anything that the pact does not ask for, nor that the client's test double is true.
import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import { Verifier } from '@pact-foundation/pact'
import { createIpifyServer } from '@testlevels/ipgetter'
import { expect, onTestFinished, test } from 'vitest'

process.env.PACT_DO_NOT_TRACK = 'true'
// Under these variables the verifier would send even a local request to a proxy, or ask a broker for pacts.
for (const name of Object.keys(process.env)) if (/_PROXY$|^PACT_BROKER_/i.test(name)) delete process.env[name]

const PACT = new URL('pacts/ipgetter-ipify.json', import.meta.resolve('@testlevels/contracts/package.json'))

test('the real server answers as ipgetter expects of ipify', { timeout: 60_000 }, async () => {
  const server = createIpifyServer({ trustProxy: true }).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close())
  await once(server, 'listening')
  let caller: string | undefined

  const results = await new Verifier({
    providerBaseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    pactUrls: [fileURLToPath(PACT)],
    // Each state that the consumer named in `given` is brought about here, before its request.
    stateHandlers: {
      'the caller has the address': {
        setup: async (params) => void (caller = (params as { ip: string }).ip),
        teardown: async () => (caller = undefined),
      },
    },
    // Every request comes from loopback, so the server is told the caller's address as a proxy would tell it.
    requestFilter(request, _response, next) {
      if (caller) request.headers['x-forwarded-for'] = caller
      next()
    },
    followRedirects: false,
    logLevel: 'error',
  }).verifyProvider()

  // A mismatch rejects above. The count shows that no interaction was left out.
  expect(JSON.parse(results).interactionResults).toHaveLength(6)
})
