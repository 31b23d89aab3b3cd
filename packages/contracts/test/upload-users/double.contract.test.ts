import { expect, test } from 'vitest'
import { verifyDouble } from '../../src/index.ts'
import { pactFile } from '../pact/committed-pacts.ts'
import handlers, { ORIGIN } from './double.ts'

test("the msw handlers in upload's tests answer as the real users service must", async () => {
  const report = await verifyDouble({
    pacts: [pactFile('upload-users')],
    handlers,
    origin: ORIGIN,
    strict: true,
  })

  expect(report.pacts[0]?.interactions).toHaveLength(4)
})
