import { join } from 'node:path'
import { Verifier } from '@pact-foundation/pact'
import { listen } from '@testlevels/harness/loopback'
import { expect, test } from 'vitest'
import { weatherService } from './service.ts'

// Pact's verifier would send even a local request to the proxy.
for (const name of Object.keys(process.env)) if (/_proxy$/i.test(name)) delete process.env[name]

test('the service answers as the app expects', async () => {
  const temperatures = new Map<string, number>()
  const port = await listen(weatherService(temperatures))

  const verifier = new Verifier({
    providerBaseUrl: `http://127.0.0.1:${port}`,
    pactUrls: [join(import.meta.dirname, '../../pacts/app-weather.json')],
    stateHandlers: {
      'Oslo has a temperature': async () => {
        temperatures.set('Oslo', -3)
      },
    },
    logLevel: 'error',
  })

  await expect(verifier.verifyProvider()).resolves.toBeDefined()
})
