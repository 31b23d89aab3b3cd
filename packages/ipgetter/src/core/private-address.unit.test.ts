import { expect, test } from 'vitest'
import { privateAddressWarning } from './private-address.ts'

const PUBLIC = '203.0.113.7'

test.each([
  '10.1.2.3',
  '172.31.0.1',
  '192.168.0.1',
  '100.64.0.1',
  '169.254.1.1',
  '127.0.0.1',
  '192.0.0.2',
  '240.0.0.1',
  'fd00::1',
  'fec0::1',
  'fe80::1',
  '::1',
])('warns when %s replaces a public address', (ip) => {
  expect(privateAddressWarning({ ip, previous: PUBLIC }, ['a', 'b'])).toBe(
    `a and b answered ${ip}, a private address, which replaces the public ${PUBLIC}`,
  )
})

test.each([
  { previous: PUBLIC, ip: '172.32.0.1' },
  { previous: PUBLIC, ip: '100.128.0.1' },
  { previous: PUBLIC, ip: '2001:db8::1' },
  { previous: '10.0.0.1', ip: '10.0.0.2' },
  { previous: null, ip: '10.0.0.1' },
])('has no warning for a change from $previous to $ip', (change) => {
  expect(privateAddressWarning(change, ['a'])).toBeUndefined()
})
