import { expect, test } from 'vitest'
import { parseOriginFlags } from './origin-flags.ts'

test('tells the origin of one provider from the common one', () => {
  expect(parseOriginFlags(['Billing API=https://billing.test/a=b', 'https://api.test/a=b'])).toEqual({
    origin: 'https://api.test/a=b',
    origins: { 'Billing API': 'https://billing.test/a=b' },
  })
})

test('takes the last origin of each kind', () => {
  const values = ['https://a.test', 'users=https://a.test', 'https://b.test', 'users =https://b.test']

  expect(parseOriginFlags(values)).toEqual({ origin: 'https://b.test', origins: { users: 'https://b.test' } })
})

test.each(['http://api.test/a=b', ' HTTPS://api.test/a=b'])('finds no provider in %j', (origin) => {
  expect(parseOriginFlags([origin])).toEqual({ origin, origins: {} })
})
