import { expect, test } from 'vitest'
import { expectedResponse, fieldsNotInPact, withPactSpelling, withoutBodyCharset } from './pact-response.ts'

const answerWith = (headers: Record<string, string>, body: unknown = null) => ({
  status: 200,
  headers: new Headers(headers),
  body: Buffer.from(JSON.stringify(body)),
})
const spelled = (name: string, inPact: string | string[], inAnswer: string) =>
  [
    ...withPactSpelling(
      expectedResponse({ headers: { [name]: inPact } }, false),
      answerWith({ [name]: inAnswer }),
    ).headers,
  ].map(([, value]) => value)

test.each([
  ['application/json; charset=utf-8', 'application/json'],
  ['application/json;charset=UTF-8', 'Application/JSON; charset="utf-8"'],
  ['application/hal+json; v=2; charset=utf-8', 'application/hal+json; v=2'],
])('lets the content type %s be answered with %s', (inPact, inAnswer) => {
  expect(spelled('Content-Type', inPact, inAnswer)).toEqual([inPact])
})

test.each([
  ['application/json; charset=utf-8', 'text/plain'],
  ['text/plain; charset=utf-8', 'text/plain; charset=utf-16'],
  ['application/json; v=2', 'application/json'],
  ['application/json; v=2; charset=utf-8', 'application/json'],
  ['application/json', 'nonsense'],
])('leaves it to Pact that the content type %s is answered with %s', (inPact, inAnswer) => {
  expect(spelled('Content-Type', inPact, inAnswer)).toEqual([inAnswer])
})

test.each([
  [['red', 'blue'], 'red, green', ['red', 'green']],
  [['Mon, 1 May', 'Tue, 2 May'], 'Mon, 1 May, Tue, 2 May', ['Mon, 1 May', 'Tue, 2 May']],
  ['red,blue', 'red, blue', ['red,blue']],
  ['Mon, 1 May', 'Tue, 2 May', ['Tue, 2 May']],
])('where the pact has the header %j, hands Pact %j as %j', (inPact, inAnswer, values) => {
  expect(spelled('X-Tag', inPact, inAnswer)).toEqual(values)
})

const ANY_KEYS = { body: { "$['by id'][*]": { matchers: [{ match: 'values' }] } } }

test.each<[string, Record<string, unknown>, unknown, string[]]>([
  [
    'a nested object',
    { body: { user: { id: 1 } } },
    { user: { id: 1, age: 2 }, more: { a: 1 } },
    ['$.user.age', '$.more'],
  ],
  ['a longer list', { body: [{ a: 1 }, { b: 1 }] }, [{ a: 1 }, { b: 1 }, { a: 1, c: 1 }], ['$[*].c']],
  [
    'a map',
    { body: { 'by id': [{ 1: { a: 1 } }] }, matchingRules: ANY_KEYS },
    { 'by id': [{ 7: { a: 1, b: 1 } }] },
    ['$["by id"][*].*.b'],
  ],
  ['a body that is written as text', { body: '{"a":1}' }, { a: 1, b: 1 }, ['$.b']],
  ['an answer of which the pact expects no body', {}, { a: 1 }, ['$.a']],
])('finds the fields that the pact lacks in %s', (_kind, response, body, fields) => {
  const answer = answerWith({ 'content-type': 'application/json' }, body)

  expect(fieldsNotInPact(expectedResponse(response, false), answer)).toEqual(fields)
})

test.each([
  { a: 1 },
  { content: '{"a":1}' },
  { content: btoa('{"a":1}'), encoded: true },
  { content: { a: 1 } },
  { content: btoa('{"a":1}'), encoded: 'base64' },
])('reads the V4 body %j', (body) => {
  expect(expectedResponse({ body }, true).body).toEqual({ a: 1 })
})

test.each([
  ['values', []],
  ['eachKey', []],
  ['each-key', []],
  ['eachValue', []],
  ['each-value', []],
  ['type', ['$.shop.users.grace']],
])('under the matcher %s, the unknown fields are %j', (match, fields) => {
  const matchingRules = {
    body: { '$.shop.users': { matchers: [{ match }] }, '$.other': { match: 'values' } },
  }
  const expected = expectedResponse({ body: { shop: { users: { ada: 1 } } }, matchingRules }, false)

  expect(fieldsNotInPact(expected, answerWith({}, { shop: { users: { grace: 1 } } }))).toEqual(fields)
})

test('takes only the object that a matcher names for a map', () => {
  const matchingRules = { body: { '$.a.map': { match: 'values' } } }
  const expected = expectedResponse({ body: { a: { b: {} } }, matchingRules }, false)

  expect(fieldsNotInPact(expected, answerWith({}, { a: { b: { c: 1 }, d: 1 } }))).toEqual([
    '$.a.b.c',
    '$.a.d',
  ])
})

test('finds no fields in text of which the pact expects nothing', () => {
  expect(fieldsNotInPact(expectedResponse({}, false), answerWith({}, { a: 1 }))).toEqual([])
})

test('does not split a cookie at the comma of its date', () => {
  const cookie = 'a=1; Expires=Mon, 1 May 2028'

  expect(spelled('Set-Cookie', ['a=1', 'b=2'], cookie)).toEqual([cookie])
})

test("drops the charset from a V4 body's type, and nothing else", () => {
  const body = { content: 7, contentType: 'application/json ; charset=UTF-8; v=2' }

  expect(withoutBodyCharset({ status: 201, body })).toEqual({
    status: 201,
    body: { content: 7, contentType: 'application/json; v=2' },
  })
})
