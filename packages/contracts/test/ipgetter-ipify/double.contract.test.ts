import { ipifyHandlers } from '@testlevels/ipgetter/testing'
import { expect, test } from 'vitest'
import { verifyDouble } from '../../src/index.ts'
import { pactFile } from '../pact/committed-pacts.ts'

test("the msw handlers in ipgetter's tests answer as ipify must", async () => {
  const report = await verifyDouble({
    pacts: [pactFile('ipgetter-ipify')],
    handlers: ([caller]) => ipifyHandlers({ ip: caller?.params.ip as string | undefined }),
    origin: 'https://api64.ipify.org',
    strict: true,
  })

  expect(report.pacts[0]?.interactions).toHaveLength(6)
})
