import { equal } from 'node:assert/strict'
import { Matchers, type PactV3, type V3Request } from '@pact-foundation/pact'
import { HttpIPGetter } from '@testlevels/ipgetter'
import type { Consumer } from '../pact/consumer.ts'

export const CALLER_HAS_ADDRESS = 'the caller has the address'

const IPV4 = '198.51.100.23'
const IPV6 = '2001:db8::23'
const ANY_ADDRESS: Matchers.Matcher<string> = Matchers.regex(
  /^(\d{1,3}(\.\d{1,3}){3}|[\da-f]*:[\da-f]*:[\da-f:.]*)$/,
  IPV4,
)

/** With no `ip` there is no provider state, and the answer may be any address. */
function asking(pact: PactV3, format: string, ip: string | undefined): PactV3 {
  return ip
    ? pact.given(CALLER_HAS_ADDRESS, { ip }).uponReceiving(`a request for ${format} from ${ip}`)
    : pact.uponReceiving(`a request for ${format}`)
}

function readsJson(pact: PactV3, ip?: string): Promise<unknown> {
  return asking(pact, 'JSON', ip)
    .withRequest({ method: 'GET', path: '/', query: { format: 'json' } })
    .willRespondWith({ status: 200, body: { ip: ip ?? ANY_ADDRESS } })
    .executeTest(async ({ url }) => equal(await new HttpIPGetter(`${url}/?format=json`).getIP(), ip ?? IPV4))
}

function readsText(pact: PactV3, ip?: string): Promise<unknown> {
  const request: V3Request = { method: 'GET', path: '/' }
  // A text body cannot hold a matcher, so its rule is given apart.
  return asking(pact, 'text', ip)
    .withResponseMatchingRules(request, ip ? {} : { body: { path: '$', rules: [ANY_ADDRESS] } })
    .willRespondWith({ status: 200, contentType: 'text/plain', body: ip ?? IPV4 })
    .executeTest(async ({ url }) => equal(await new HttpIPGetter(url).getIP(), ip ?? IPV4))
}

export const ipgetter: Consumer = {
  consumer: 'ipgetter',
  provider: 'ipify',
  tests: {
    // These two need no provider state, so they can be put to a server that is not ours.
    'reads any address from JSON': (pact) => readsJson(pact),
    'reads any address from text': (pact) => readsText(pact),

    'reads its IPv4 address from JSON': (pact) => readsJson(pact, IPV4),
    'reads its IPv4 address from text': (pact) => readsText(pact, IPV4),
    'reads its IPv6 address from JSON': (pact) => readsJson(pact, IPV6),
    'reads its IPv6 address from text': (pact) => readsText(pact, IPV6),
  },
}
