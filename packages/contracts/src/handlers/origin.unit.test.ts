import { http } from 'msw'
import { expect, test } from 'vitest'
import { originHint, originsFor, parseOrigin } from './origin.ts'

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

test.each([
  ['a shorter route', '/7'],
  ['a route that differs in one segment', '/v1/teams/7'],
  ['a pattern', /teams/],
  ['the very origin that is in use', '/users/7'],
])('suggests no origin for %s', (_kind, route) => {
  expect(originHint([http.get(route, () => {})], 'GET', 'https://api.test', '/users/7')).toBe('none')
})

test('suggests each origin that would fit', () => {
  const handlers = ['/v1/me', '/v2/me'].map((route) => http.get(route, () => {}))

  expect(originHint(handlers, 'GET', 'https://api.test', '/me')).toMatch(
    /set the origin to https:\/\/api.test\/v1 or https:\/\/api.test\/v2$/,
  )
})

test('gives a contract no origin when none is given', () => {
  expect(originsFor([['users']], {})).toEqual([undefined])
})
