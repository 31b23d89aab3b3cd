import { expect, test } from 'vitest'
import { pactFile } from '../pact/committed-pacts.ts'
import { startService } from '../pact/start-service.ts'
import { verifyProvider } from '../pact/verify-provider.ts'
import { CALLER_HAS_ADDRESS } from './states.ts'

test('`ipgetter serve` answers as ipgetter expects of ipify', async () => {
  let caller: string | undefined

  const passed = await verifyProvider(pactFile('ipgetter-ipify'), {
    providerBaseUrl: await startService(import.meta.resolve('@testlevels/ipgetter'), ['--trust-proxy']),
    stateHandlers: {
      [CALLER_HAS_ADDRESS]: {
        setup: async (params) => void (caller = (params as { ip: string }).ip),
        teardown: async () => (caller = undefined),
      },
    },
    // Every request comes from loopback, so the caller's address is told as a proxy would tell it.
    requestFilter(request, _response, next) {
      if (caller) request.headers['x-forwarded-for'] = caller
      next()
    },
  })

  expect(passed).toHaveLength(6)
})
