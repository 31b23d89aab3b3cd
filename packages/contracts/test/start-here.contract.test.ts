// The consumer's side of a contract. The real client calls Pact's mock server, and Pact records a pact: what the
// client sends, and what it needs of each answer. This proves that the client can read such answers. It cannot
// prove that anyone gives them: start-here.provider and start-here.double check the two that claim to.
import { mkdtemp, readFile, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { fileURLToPath } from 'node:url'
import { Matchers, PactV3 } from '@pact-foundation/pact'
import { HttpIPGetter } from '@testlevels/ipgetter'
import { afterAll, describe, expect, test } from 'vitest'

process.env.PACT_DO_NOT_TRACK = 'true'

const PACT = new URL('pacts/ipgetter-ipify.json', import.meta.resolve('@testlevels/contracts/package.json'))
const IPV4 = '198.51.100.23'
const IPV6 = '2001:db8::23'
const ANY_ADDRESS = Matchers.regex(/^(\d{1,3}(\.\d{1,3}){3}|[\da-f]*:[\da-f]*:[\da-f:.]*)$/, IPV4)

// Pact adds to a file that exists, so each run starts in an empty folder.
const dir = await mkdtemp(`${tmpdir()}/pact-`)
afterAll(() => rm(dir, { recursive: true }))
const provider = new PactV3({ consumer: 'ipgetter', provider: 'ipify', dir, logLevel: 'error' })
const getIP = (url: string) => new HttpIPGetter(url).getIP()

// The last test reads what the others record, so the order is fixed.
describe('ipgetter, as a client of ipify', { shuffle: false }, () => {
  test('reads any address from JSON', async () => {
    await provider
      .uponReceiving('a request for JSON')
      .withRequest({ method: 'GET', path: '/', query: { format: 'json' } })
      .willRespondWith({ status: 200, body: { ip: ANY_ADDRESS } })
      .executeTest(async ({ url }) => expect(await getIP(`${url}/?format=json`)).toBe(IPV4))
  })

  test('reads any address from text', async () => {
    await provider
      .uponReceiving('a request for text')
      // A text body cannot hold a matcher, so its rule is given apart.
      .withResponseMatchingRules({ method: 'GET', path: '/' }, { body: { path: '$', rules: [ANY_ADDRESS] } })
      .willRespondWith({ status: 200, contentType: 'text/plain', body: IPV4 })
      .executeTest(async ({ url }) => expect(await getIP(url)).toBe(IPV4))
  })

  test.each([IPV4, IPV6])('reads its own address %s from JSON', async (ip) => {
    await provider
      .given('the caller has the address', { ip })
      .uponReceiving(`a request for JSON from ${ip}`)
      .withRequest({ method: 'GET', path: '/', query: { format: 'json' } })
      .willRespondWith({ status: 200, body: { ip } })
      .executeTest(async ({ url }) => expect(await getIP(`${url}/?format=json`)).toBe(ip))
  })

  test.each([IPV4, IPV6])('reads its own address %s from text', async (ip) => {
    await provider
      .given('the caller has the address', { ip })
      .uponReceiving(`a request for text from ${ip}`)
      .withRequest({ method: 'GET', path: '/' })
      .willRespondWith({ status: 200, contentType: 'text/plain', body: ip })
      .executeTest(async ({ url }) => expect(await getIP(url)).toBe(ip))
  })

  test('the tests above have recorded the committed pact', async () => {
    const { metadata, ...pact } = JSON.parse(await readFile(`${dir}/ipgetter-ipify.json`, 'utf8'))
    // The rest of the metadata is Pact's own version, and an upgrade is no change of contract.
    pact.metadata = { pactSpecification: metadata.pactSpecification }

    await expect(`${JSON.stringify(pact, null, 2)}\n`).toMatchFileSnapshot(fileURLToPath(PACT))
  })
})
