import { expect, test } from 'vitest'
import { baseUrlOf } from './base-url.ts'

test.each([
  [[], 'https://api.ipify.org'],
  [['--', 'http://127.0.0.1:8080/'], 'http://127.0.0.1:8080'],
])('reads the arguments %j as %s', (args, url) => {
  expect(baseUrlOf(args)).toBe(url)
})

test('refuses a second URL', () => {
  expect(() => baseUrlOf(['http://a.test', 'http://b.test'])).toThrow('Give one base URL at most')
})
