import { join } from 'node:path'
import { verifyDouble } from '@testlevels/contracts'
import { expect, test } from 'vitest'
import handlers, { ORIGIN } from './double.ts'

const PACT = join(import.meta.dirname, '../../pacts/upload-users.json')

test("the msw handlers in upload's tests answer as the real users service must", async () => {
  const report = await verifyDouble({ pacts: [PACT], handlers, origin: ORIGIN, strict: true })

  expect(report.pacts[0]?.interactions).toHaveLength(4)
})
