import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseAddress } from './address.ts'
import { ProviderError } from './ip-getter.ts'
import { parseAnswer } from './parse-answer.ts'

const NOT_AN_ADDRESS = new ProviderError('answered with something that is not an address')

test.each([
  '203.0.113.7',
  '\uFEFF 203.0.113.7 \r\n\r\n',
  '{"ip":"203.0.113.7"}',
  '\uFEFF{\r\n  "via": "10.0.0.1",\r\n  "ip": "203.0.113.7"\r\n}\r\n',
  'ip=203.0.113.7',
  'h=1.1.1.1\nip=203.0.113.7\nuag=a=b\nvisit_scheme=https\n',
  'zip=1011\r\n \r\n  ip = 203.0.113.7 \r\nuag=\r\n',
  'fl=1\rip=203.0.113.7\r',
])('reads the address in %j', (body) => {
  expect(parseAnswer(body)).toBe('203.0.113.7')
})

test.each(['', ' \r\n'])('says that the body %j is empty', (body) => {
  expect(() => parseAnswer(body)).toThrow(new ProviderError('answered with an empty body'))
})

test('does not search a login page for an address', () => {
  expect(() => parseAnswer('\n<p>Sign in at\nip=192.168.0.1\n</p>')).toThrow(
    new ProviderError('answered with a web page, not an address'),
  )
})

test.each([
  'Your address is 203.0.113.7',
  '203.0.113.7\n198.51.100.1',
  '203.0.113.7; reboot',
  '{"origin":"203.0.113.7"}',
  '{"ip":["203.0.113.7"]}',
  '{"ip":"203.0.113.7"',
  'null',
  'Sign in first\nip=203.0.113.7',
  'go to /login?next=1\nip=203.0.113.7',
  'ip=203.0.113.7\nip=198.51.100.1',
  'gateway=192.168.0.1',
  '0.0.0.0',
  '::',
])('finds no address in %j', (body) => {
  expect(() => parseAnswer(body)).toThrow(NOT_AN_ADDRESS)
})

test.each([
  { family: 4, right: '203.0.113.7', wrong: '2001:db8::1' },
  { family: 6, right: '2001:db8::1', wrong: '203.0.113.7' },
] as const)('accepts only IPv$family when that is asked for', ({ family, right, wrong }) => {
  expect(parseAnswer(right, family)).toBe(right)
  expect(() => parseAnswer(wrong, family)).toThrow(`answered ${wrong}, which is not an IPv${family} address`)
})

const anyAddress = fc
  .oneof(fc.ipV4(), fc.ipV6())
  .filter((ip) => !['0.0.0.0', '::'].includes(parseAddress(ip)!))

test('reads any address in any of the three forms, whatever space surrounds it', async () => {
  const space = fc.string({ unit: fc.constantFrom(' ', '\t', '\r\n', '\n') })

  await fc.assert(
    fc.property(anyAddress, space, space, (ip, before, after) => {
      for (const form of [ip, JSON.stringify({ ip }), `fl=1\nip=${ip}\nts=2`]) {
        expect(parseAnswer(before + form + after)).toBe(parseAddress(ip))
      }
    }),
    { seed: 2 },
  )
})
