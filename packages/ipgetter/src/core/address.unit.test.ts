import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseAddress } from './address.ts'

test.each([
  ['203.0.113.7', '203.0.113.7'],
  [' 203.0.113.7\r\n', '203.0.113.7'],
  ['2001:0DB8:0000:0000:0000:0000:0000:0001', '2001:db8::1'],
  ['::ffff:203.0.113.7', '203.0.113.7'],
  ['0:0:0:0:0:FFFF:cb00:7107', '203.0.113.7'],
  ['2001:db8::ffff:cb00:7107', '2001:db8::ffff:cb00:7107'],
  ['::ffff:1:2:3', '::ffff:1:2:3'],
])('spells %j as %s', (text, address) => {
  expect(parseAddress(text)).toBe(address)
})

test.each([
  '',
  '203.0.113',
  '203.0.113.256',
  '010.0.0.1',
  '203.0.113.7:80',
  '10.0.0.0/8',
  '[::1]',
  'fe80::1%eth0',
])('finds no address in %j', (text) => {
  expect(parseAddress(text)).toBeUndefined()
})

test('gives two spellings of IPv6 addresses the same text exactly when the addresses are equal', async () => {
  const groups = fc.array(fc.constantFrom(0, 0, 0, 1, 0xab, 0xffff), { minLength: 8, maxLength: 8 })
  const short = (numbers: number[]) => numbers.map((group) => group.toString(16)).join(':')
  const long = (numbers: number[]) => numbers.map((group) => group.toString(16).padStart(4, '0')).join(':')

  await fc.assert(
    fc.property(groups, fc.nat(7), (numbers, index) => {
      const address = parseAddress(short(numbers))!

      expect(parseAddress(long(numbers).toUpperCase())).toBe(address)
      expect(parseAddress(address)).toBe(address)
      expect(parseAddress(short(numbers.with(index, numbers[index]! ^ 1)))).not.toBe(address)
    }),
    { seed: 1 },
  )
})
