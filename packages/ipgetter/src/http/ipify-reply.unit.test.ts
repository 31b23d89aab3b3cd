import { expect, test } from 'vitest'
import { ipifyReply, type IpifyRequest } from './ipify-reply.ts'

const ask = (request: Partial<IpifyRequest>) =>
  ipifyReply({ method: 'GET', target: '/', ip: '203.0.113.7', ...request })

test.each([
  ['/', 'text/plain', '203.0.113.7'],
  ['/?format=xml', 'text/plain', '203.0.113.7'],
  ['/?format=json', 'application/json', '{"ip":"203.0.113.7"}'],
  ['/?why=?&format=json', 'application/json', '{"ip":"203.0.113.7"}'],
  ['/?format=jsonp', 'application/javascript', 'callback({"ip":"203.0.113.7"});'],
  ['/?format=jsonp&callback=$get_IP2', 'application/javascript', '$get_IP2({"ip":"203.0.113.7"});'],
])('answers %s as %s', (target, type, body) => {
  expect(ask({ target })).toMatchObject({ status: 200, headers: { 'content-type': type }, body })
})

test.each(['', '1st', 'a.b', 'a?b', 'alert(1);f', 'f%0A', 'f'.repeat(129)])(
  'refuses the callback %j',
  (callback) => {
    expect(ask({ target: `/?format=jsonp&callback=${callback}` })).toMatchObject({
      status: 400,
      body: 'callback must be a JavaScript identifier of at most 128 characters',
    })
  },
)

test.each(['/ip', '//', '/favicon.ico?format=json'])('has nothing at %s', (target) => {
  expect(ask({ target })).toMatchObject({ status: 404, body: 'Not found. The address is at /' })
})

test.each(['POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'])(
  'refuses %s, and says what it allows',
  (method) => {
    expect(ask({ method })).toMatchObject({
      status: 405,
      headers: { allow: 'GET' },
      body: 'Use GET',
    })
  },
)

test('lets the preflight request of any page through', () => {
  expect(ask({ method: 'OPTIONS', preflight: true })).toMatchObject({
    status: 200,
    headers: { 'access-control-allow-methods': 'GET', 'access-control-allow-headers': '*' },
    body: '',
  })
})

test('says so when the proxy named no address', () => {
  expect(ask({ ip: undefined })).toMatchObject({
    status: 400,
    body: expect.stringContaining('X-Forwarded-For'),
  })
})

test.each(['/', '/?format=json', '/missing'])('opens %s to every origin and to no cache', (target) => {
  expect(ask({ target }).headers).toMatchObject({
    'access-control-allow-origin': '*',
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
  })
})

test('takes a callback of 128 characters', () => {
  expect(ask({ target: `/?format=jsonp&callback=${'f'.repeat(128)}` }).status).toBe(200)
})

test('takes only OPTIONS for a preflight request', () => {
  expect(ask({ method: 'GET', preflight: true }).body).toBe('203.0.113.7')
})
