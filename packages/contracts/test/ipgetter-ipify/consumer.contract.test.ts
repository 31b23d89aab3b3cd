import { Matchers, PactV3 } from '@pact-foundation/pact'
import { HttpIPGetter } from '@testlevels/ipgetter'
import { expect, test } from 'vitest'
import { recordingFolder } from '../pact/recording-folder.ts'
import { CALLER_HAS_ADDRESS } from './states.ts'

const IPV4 = '198.51.100.23'
const IPV6 = '2001:db8::23'
const ANY_ADDRESS = Matchers.regex(/^(\d{1,3}(\.\d{1,3}){3}|[\da-f]*:[\da-f]*:[\da-f:.]*)$/, IPV4)

const dir = recordingFolder('ipgetter-ipify')
const provider = new PactV3({ consumer: 'ipgetter', provider: 'ipify', dir, logLevel: 'error' })

// The first two need no provider state, so they can be replayed against a server that is not ours.
test('reads any address from JSON', async () => {
  provider
    .uponReceiving('a request for JSON')
    .withRequest({ method: 'GET', path: '/', query: { format: 'json' } })
    .willRespondWith({ status: 200, body: { ip: ANY_ADDRESS } })

  await provider.executeTest(async ({ url }) => {
    expect(await new HttpIPGetter(`${url}/?format=json`).getIP()).toBe(IPV4)
  })
})

test('reads any address from text', async () => {
  provider
    .uponReceiving('a request for text')
    // A text body cannot hold a matcher, so its rule is given apart.
    .withResponseMatchingRules({ method: 'GET', path: '/' }, { body: { path: '$', rules: [ANY_ADDRESS] } })
    .willRespondWith({ status: 200, contentType: 'text/plain', body: IPV4 })

  await provider.executeTest(async ({ url }) => {
    expect(await new HttpIPGetter(url).getIP()).toBe(IPV4)
  })
})

test.each([IPV4, IPV6])('reads its own address %s from JSON', async (ip) => {
  provider
    .given(CALLER_HAS_ADDRESS, { ip })
    .uponReceiving(`a request for JSON from ${ip}`)
    .withRequest({ method: 'GET', path: '/', query: { format: 'json' } })
    .willRespondWith({ status: 200, body: { ip } })

  await provider.executeTest(async ({ url }) => {
    expect(await new HttpIPGetter(`${url}/?format=json`).getIP()).toBe(ip)
  })
})

test.each([IPV4, IPV6])('reads its own address %s from text', async (ip) => {
  provider
    .given(CALLER_HAS_ADDRESS, { ip })
    .uponReceiving(`a request for text from ${ip}`)
    .withRequest({ method: 'GET', path: '/' })
    .willRespondWith({ status: 200, contentType: 'text/plain', body: ip })

  await provider.executeTest(async ({ url }) => {
    expect(await new HttpIPGetter(url).getIP()).toBe(ip)
  })
})
