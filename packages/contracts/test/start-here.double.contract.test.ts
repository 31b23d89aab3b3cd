// The double's side of a contract. In the client's stub tests, msw handlers answer in place of the real server.
// `verifyDouble` replays the pact from start-here.contract.test.ts against them. This proves that the double
// answers as the real server must. It cannot prove anything about a request that is not in the pact.
import { DriftError, type ProviderState, verifyDouble } from '@testlevels/contracts'
import { ipifyHandlers } from '@testlevels/ipgetter/testing'
import { http, HttpResponse } from 'msw'
import { expect, test } from 'vitest'

const PACT = new URL('pacts/ipgetter-ipify.json', import.meta.resolve('@testlevels/contracts/package.json'))
const origin = 'https://api64.ipify.org'

// What `stateHandlers` is to the real server: the double, set up for an interaction's provider states.
function handlers(states: ProviderState[]) {
  const caller = states.find(({ name }) => name === 'the caller has the address')
  return caller ? ipifyHandlers({ ip: String(caller.params.ip) }) : ipifyHandlers()
}

test('the msw handlers answer as ipgetter expects of ipify', { timeout: 60_000 }, async () => {
  // With `strict`, a handler that no interaction reaches is a failure too.
  const report = await verifyDouble({ pacts: [PACT], handlers, origin, strict: true })

  const statuses = report.pacts[0]?.interactions.map(({ status }) => status)
  expect(statuses).toEqual(Array(6).fill('passed'))
})

test('a double that renames a field is caught', { timeout: 60_000 }, async () => {
  const drifted = [http.get(origin, () => HttpResponse.json({ address: '198.51.100.23' }))]

  const verification = verifyDouble({ pacts: [PACT], handlers: drifted, origin })

  await expect(verification).rejects.toThrow(DriftError)
  await expect(verification).rejects.toThrow('body $.ip: the field is missing')
})
