import { Matchers, PactV3 } from '@pact-foundation/pact'
import { expect, test } from 'vitest'
import { fetchCelsius } from './client.ts'
import { pactFolder } from './pact-folder.ts'

const pact = new PactV3({ consumer: 'app', provider: 'weather', dir: pactFolder(), logLevel: 'error' })
const headers = { Accept: 'application/json' }

test('reads the temperature of a known city', async () => {
  pact
    .given('Oslo has a temperature')
    .uponReceiving('a request for a known city')
    .withRequest({ method: 'GET', path: '/weather', query: { city: 'Oslo' }, headers })
    .willRespondWith({ status: 200, body: { celsius: Matchers.number(12) } })

  await pact.executeTest(async (mockServer) => {
    expect(await fetchCelsius(mockServer.url, 'Oslo')).toBe(12)
  })
})

test('gets nothing for an unknown city', async () => {
  pact
    .uponReceiving('a request for an unknown city')
    .withRequest({ method: 'GET', path: '/weather', query: { city: 'Atlantis' }, headers })
    .willRespondWith({ status: 404 })

  await pact.executeTest(async (mockServer) => {
    expect(await fetchCelsius(mockServer.url, 'Atlantis')).toBeUndefined()
  })
})
