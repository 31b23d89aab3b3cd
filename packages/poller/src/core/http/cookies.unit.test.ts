import { expect, test } from 'vitest'
import { cookieHeader, storeCookies } from './cookies.ts'

const LOGIN = 'https://app.test/account/login'
const NOW = new Date('2026-01-01T00:00:00Z')

/** The Cookie header for `to`, after an answer from `from` has set these cookies. */
function sentAfter(setCookies: string[], { from = LOGIN, to = from, users }: Record<string, string> = {}) {
  return cookieHeader(storeCookies([], setCookies, new URL(from), NOW), new URL(to), users)
}

test('sends back the names and values, without the attributes', () => {
  expect(sentAfter(['id=a=b; HttpOnly', ' theme = dark '])).toBe('id=a=b; theme=dark')
})

test.each([
  ['a value whose last byte is a space in Latin-1', 'word=voil\xc3\xa0'],
  ['no name', 'token'],
  ['no value', 'seen='],
  ['4096 characters', `id=${'x'.repeat(4094)}`],
])('sends back a cookie with %s as it came', (_, cookie) => {
  expect(sentAfter([`${cookie}; Path=/`])).toBe(cookie)
})

test.each([
  ['id=1; Path=/', 'https://app.test:8443/'],
  ['id=1; path=/shop', 'https://app.test/shop/cart'],
  ['id=1', 'https://app.test/account'],
  ['id=1; Max-Age=60; Expires=Thu, 01 Jan 1970 00:00:00 GMT', LOGIN],
  ['id=1; Expires=0', LOGIN],
  ['id=1; Expires=Thu, 01 Jan 2026 00:00:01 GMT', LOGIN],
])('sends "%s" to %s', (cookie, to) => {
  expect(sentAfter([cookie], { to })).toBe('id=1')
})

test.each([
  ['id=1; Path=/', 'https://other.test/'],
  ['id=1; Path=/; Domain=app.test', 'https://www.app.test/'],
  ['id=1; Path=/shop', 'https://app.test/shopping'],
  ['id=1', 'https://app.test/'],
  ['id=1; Path=/; Secure', 'http://app.test/'],
])('does not send "%s" to %s', (cookie, to) => {
  expect(sentAfter([cookie], { to })).toBe('')
})

test.each([
  'https://app.test',
  'http://localhost:3000',
  'http://app.localhost',
  'http://127.0.0.1',
  'http://[::1]',
])('sends a Secure cookie to %s, as browsers do', (from) => {
  expect(sentAfter(['id=1; Secure'], { from })).toBe('id=1')
})

test.each(['http://localhost.test', 'http://notlocalhost'])('sends no Secure cookie to %s', (from) => {
  expect(sentAfter(['id=1; Secure'], { from })).toBe('')
})

test('keeps two cookies of one name that have different paths, and sends the longer path first', () => {
  expect(sentAfter(['id=1; Path=/', 'id=2; Path=/account'])).toBe('id=2; id=1')
})

test.each([
  ['id=2', 'id=2'],
  ['id=; Max-Age=0', ''],
  ['id=; Expires=Thu, 01 Jan 2026 00:00:00 GMT', ''],
  ['id=; Expires=Thu, 01 Jan 1970 00:00:00 GMT', ''],
])('lets "%s" replace or delete an earlier cookie', (later, sent) => {
  expect(sentAfter(['id=1', later])).toBe(sent)
})

test("keeps the user's own cookies, except one that the server has replaced", () => {
  expect(sentAfter(['id=new', 'seen=1'], { users: 'id=old;theme=dark' })).toBe('theme=dark; id=new; seen=1')
})

test.each([
  ['a control character', 'id=\x01'],
  ['more than 4096 characters', `id=${'x'.repeat(4095)}`],
])('drops a cookie with %s', (_, cookie) => {
  expect(sentAfter([cookie])).toBe('')
})

test('keeps the newest 50 cookies', () => {
  const cookies = Array.from({ length: 51 }, (_, index) => `c${index}=1`)

  expect(sentAfter(cookies)).toBe(cookies.slice(1).join('; '))
})

test("does not let one host replace another's cookie", () => {
  const [app, other] = [new URL('https://app.test'), new URL('https://other.test')]

  const cookies = storeCookies(storeCookies([], ['id=1'], app, NOW), ['id=2'], other, NOW)

  expect(cookieHeader(cookies, app)).toBe('id=1')
  expect(cookieHeader(cookies, other)).toBe('id=2')
})
