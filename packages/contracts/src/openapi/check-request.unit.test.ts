import { expect, test } from 'vitest'
import { json, sampleApi, USER } from '../../test/sample-api.ts'
import { checkRequest, type SentRequest } from './check-request.ts'

const INTEGER = { type: 'integer' }
const listOf = (items: object, rest = {}) => ({ type: 'array', items, ...rest })

function check(post: object, changes: Partial<SentRequest> = {}) {
  const api = sampleApi({ paths: { '/': { post } } })
  const request = { pathValues: new Map(), query: new URLSearchParams(), headers: new Headers() }
  return checkRequest(api, api.operationsAt('/')[0]!, { ...request, contentType: null, text: '', ...changes })
}

const checkQuery = (described: object, query: string) =>
  check({ parameters: [{ name: 'q', in: 'query', ...described }] }, { query: new URLSearchParams(query) })

test.each([
  ['any value where there is no schema', {}, 'q=a'],
  ['a number with a leading zero', { schema: INTEGER }, 'q=007'],
  ['one text with a comma as a list', { schema: listOf({ enum: ['a,b'] }) }, 'q=a,b'],
  ['digits as a list of texts', { schema: listOf({ enum: ['1', '2'] }) }, 'q=1,2'],
  ['a list with spaces', { style: 'spaceDelimited', schema: listOf(INTEGER) }, 'q=10 20'],
  ['a list with pipes', { style: 'pipeDelimited', schema: listOf(INTEGER) }, 'q=10|20'],
  ['a label', { style: 'label', schema: INTEGER }, 'q=.7'],
  ['a matrix', { style: 'matrix', schema: INTEGER }, 'q=;q=7'],
  ['an object, which is not checked', { required: true, schema: { allOf: [{ properties: {} }] } }, ''],
])('passes %s', (_kind, described, query) => {
  expect(checkQuery(described, query)).toEqual([])
})

test.each([
  [INTEGER, 'q=7a', 'must be integer', '"7a"'],
  [INTEGER, 'q=0x7', 'must be integer', '"0x7"'],
  [INTEGER, 'q=1&q=2', 'must be integer', '[1,2]'],
  [{ ...INTEGER, maximum: 5 }, 'q=7', 'must be <= 5', '7'],
  [{ type: 'string', minLength: 2 }, 'q=7', 'must NOT have fewer than 2 characters', '"7"'],
  [{ type: 'string' }, 'q=a&q=b', 'must be string', '["a","b"]'],
  [listOf(INTEGER, { minItems: 2 }), 'q=7', 'must NOT have fewer than 2 items', '[7]'],
])('under %j, reads %s as the type that was meant', (schema, query, problem, found) => {
  expect(checkQuery({ schema }, query)).toMatchObject([{ place: 'request query q', problem, found }])
})

test.each([
  ['query', 'limit'],
  ['header', 'X-Key'],
  ['header', 'Accept-Language'],
  ['header', 'Proxy-Authorization'],
])('misses the required %s parameter %s', (part, name) => {
  expect(check({ parameters: [{ name, in: part, required: true }] })).toEqual([
    {
      place: `request ${part} ${name}`,
      problem: 'the parameter is missing',
      expected: 'a value',
      found: 'nothing',
    },
  ])
})

test.each([
  ['header', 'Accept'],
  ['header', 'Content-Type'],
  ['header', 'authorization'],
  ['header', 'no name of a header'],
  ['cookie', 'id'],
  ['path', 'not in the path'],
])('does not check the %s parameter %s', (part, name) => {
  const parameters = [{ name, in: part, required: true, schema: INTEGER }]

  expect(check({ parameters }, { pathValues: new Map([['id', 'ada']]) })).toEqual([])
})

test('checks a body that is optional only when there is one', () => {
  const post = { requestBody: json(USER) }

  expect(check(post)).toEqual([])
  expect(check(post, { contentType: 'application/json', text: '{}' })).toMatchObject([
    { place: 'request body $.name' },
  ])
})

test('passes a body that the document does not describe', () => {
  expect(check({}, { contentType: 'application/json', text: '{}' })).toEqual([])
})
