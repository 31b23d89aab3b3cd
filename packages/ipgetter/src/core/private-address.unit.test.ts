import { expect, test } from 'vitest'
import { privateAddressWarning } from './private-address.ts'

const PUBLIC = '203.0.113.7'

const warningFor = (ip: string, providers = ['a']) =>
  privateAddressWarning({ ip, previous: PUBLIC }, providers)

test.each([
  [['a', 'b'], 'a and b'],
  [[], 'the getter'],
])('names the providers %j as "%s"', (providers, who) => {
  expect(warningFor('192.168.0.1', providers)).toBe(
    `${who} answered 192.168.0.1, a private address, which replaces the public ${PUBLIC}`,
  )
})

test.each([
  ['10.0.0.0', '10.255.255.255'],
  ['172.16.0.0', '172.31.255.255'],
  ['192.168.0.0', '192.168.255.255'],
  ['100.64.0.0', '100.127.255.255'],
  ['198.18.0.0', '198.19.255.255'],
  ['192.0.0.0', '192.0.0.255'],
  ['240.0.0.0', '255.255.255.255'],
  ['169.254.0.0', '169.254.255.255'],
  ['127.0.0.0', '127.255.255.255'],
  ['fc00::', 'fdff::1'],
  ['fe80::', 'feff::1'],
  ['::1', '::1'],
])('warns of the addresses from %s to %s', (first, last) => {
  expect(warningFor(first)).toBeDefined()
  expect(warningFor(last)).toBeDefined()
})

test.each([
  ['9.255.255.255', '11.0.0.0'],
  ['172.15.255.255', '172.32.0.0'],
  ['192.167.255.255', '192.169.0.0'],
  ['100.63.255.255', '100.128.0.0'],
  ['198.17.255.255', '198.20.0.0'],
  ['191.255.255.255', '192.0.1.0'],
  ['169.253.255.255', '169.255.0.0'],
  ['126.255.255.255', '128.0.0.0'],
  ['fbff::1', 'fe00::'],
])('does not warn of %s or %s, on each side of a private network', (below, above) => {
  expect(warningFor(below)).toBeUndefined()
  expect(warningFor(above)).toBeUndefined()
})

test.each([
  { previous: '10.0.0.1', ip: PUBLIC },
  { previous: '10.0.0.1', ip: '10.0.0.1' },
  { previous: PUBLIC, ip: '2001:db8::1' },
  { previous: '10.0.0.1', ip: '10.0.0.2' },
  { previous: null, ip: '10.0.0.1' },
])('has no warning for a change from $previous to $ip', (change) => {
  expect(privateAddressWarning(change, ['a'])).toBeUndefined()
})
