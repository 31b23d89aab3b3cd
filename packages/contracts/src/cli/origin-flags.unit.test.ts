import { expect, test } from 'vitest'
import { parseOriginFlags } from './origin-flags.ts'

test('tells the origin of one provider from the common one', () => {
  expect(parseOriginFlags(['Billing API=https://billing.test/a=b', 'https://api.test/a=b'])).toEqual({
    origin: 'https://api.test/a=b',
    origins: { 'Billing API': 'https://billing.test/a=b' },
  })
})
