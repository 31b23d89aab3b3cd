import { expect, test } from 'vitest'
import { originsFor, parseOrigin } from './origin.ts'

test.each([
  [undefined, 'http://localhost'],
  ['https://api.test/', 'https://api.test'],
  [' HTTP://API.test:8080 ', 'http://api.test:8080'],
  ['https://api.test/v1/', 'https://api.test/v1'],
])('reads the origin %j as %s', (text, origin) => {
  expect(parseOrigin(text)).toBe(origin)
})

test.each([
  '',
  'api.test',
  'localhost:3000',
  'ftp://api.test',
  'https://api.test?a=1',
  'https://me:secret@api.test',
])('refuses the origin %j, without repeating what may be a secret', (text) => {
  expect(() => parseOrigin(text)).toThrow(
    /^The origin must be a URL such as https:\/\/api.example.com, with no password or query$/,
  )
})

test('gives a provider its own origin, and the others the common one', () => {
  const given = { origin: 'https://api.test', origins: { billing: 'https://billing.test/' } }

  expect(originsFor([['users'], ['Billing API', 'billing']], given)).toEqual([
    'https://api.test',
    'https://billing.test',
  ])
})

test('names the providers when an origin is for none of them', () => {
  expect(() => originsFor([['users'], ['billing']], { origins: { user: 'https://api.test' } })).toThrow(
    'There is an origin for "user", but the providers are: users, billing',
  )
})
