import { expect, test } from 'vitest'
import { firstHop, headersOf, type Hop, isRedirect, nextHop } from './hop.ts'
import { type HttpOptions, httpRules } from './http-rules.ts'

const start = (url: string, options: HttpOptions = {}) => firstHop(new URL(url), httpRules(options))
const follow = (hop: Hop, status: number, location: string) =>
  nextHop(hop, { status, location, time: new Date(0) })

test('sends the credentials in the URL as Basic authentication', () => {
  expect(start('http://ada:secret@app.test').headers).toEqual({
    authorization: `Basic ${btoa('ada:secret')}`,
  })
})

test('lets an Authorization header win over the credentials in the URL', () => {
  const { headers } = start('http://ada:secret@app.test', { headers: { Authorization: 'Bearer 1' } })

  expect(headers).toEqual({ authorization: 'Bearer 1' })
})

test.each([
  [301, {}, true],
  [302, {}, true],
  [303, {}, true],
  [307, {}, true],
  [308, {}, true],
  [300, {}, false],
  [304, {}, false],
  [305, {}, false],
  [201, { status: '200' }, false],
  [301, { follow: false }, false],
  [301, { status: '200,301' }, false],
])('takes %d under %j as a redirect: %s', (status, options, expected) => {
  expect(isRedirect(status, httpRules(options))).toBe(expected)
})

test.each([
  ['POST', 301, 'GET'],
  ['POST', 302, 'GET'],
  ['POST', 303, 'GET'],
  ['POST', 307, 'POST'],
  ['POST', 308, 'POST'],
  ['PUT', 301, 'PUT'],
  ['PUT', 303, 'GET'],
  ['HEAD', 303, 'HEAD'],
])('follows %s, answered with %d, by %s', (method, status, next) => {
  expect(follow(start('http://app.test', { method }), status, '/next').method).toBe(next)
})

test.each(['http://other.test', 'http://app.test:8080', 'https://app.test'])(
  'drops the headers at %s, and does not bring them back',
  (location) => {
    const away = follow(start('http://ada:secret@app.test', { headers: { key: '1' } }), 302, location)
    const back = follow(away, 302, 'http://app.test')

    expect([away.headers, back.headers]).toEqual([{}, {}])
  },
)

test('reads a relative location that is written in UTF-8', () => {
  const location = Buffer.from('café').toString('latin1')

  expect(follow(start('http://app.test/a/b'), 302, location).url.href).toBe('http://app.test/a/caf%C3%A9')
})

test.each(['file:///notes.txt', 'tcp://app.test:1', 'http://'])('refuses a redirect to %s', (location) => {
  expect(() => follow(start('http://app.test'), 302, location)).toThrow('not an http or https URL')
})

test('follows twenty redirects, and no more', () => {
  let hop = start('http://app.test')
  for (let count = 0; count < 20; count++) hop = follow(hop, 302, '/')

  expect(() => follow(hop, 302, '/')).toThrow('too many redirects (more than 20)')
})

test("keeps a cookie over several redirects, beside the user's own, and only for the host that set it", () => {
  const first = start('http://app.test', { headers: { cookie: 'theme=dark' } })
  const second = nextHop(first, { status: 302, location: '/a', setCookies: ['id=1'], time: new Date(0) })
  const away = follow(second, 302, 'http://other.test')
  const back = follow(away, 302, 'http://app.test')

  expect([second, away, back].map(headersOf)).toEqual([
    { cookie: 'theme=dark; id=1' },
    {},
    { cookie: 'id=1' },
  ])
})
