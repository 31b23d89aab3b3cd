import { graphql, http } from 'msw2'
import { expect, test } from 'vitest'
import { sampleApi } from '../../test/sample-api.ts'
import { Router } from './router.ts'
import { originThatFits, targetsOf } from './targets.ts'

const withId = (described: object) => ({
  get: {
    parameters: [
      { name: 'id', in: 'path', ...described },
      { name: 'id', in: 'query', example: 'no' },
    ],
  },
})
const paths = {
  '/users': { get: {}, post: {} },
  '/users/{id}': withId({ example: 'ada' }),
  '/teams/{id}': withId({ schema: { type: 'integer', minimum: 50 } }),
  '/posts/{id}': withId({ schema: { type: 'integer' } }),
}
const api = sampleApi({ servers: [{ url: 'https://api.test/v1' }], paths })
const router = new Router(api)
const nothing = () => {}

async function urlsFor(handler: unknown, within = router) {
  const targets = await targetsOf(within, handler as never)
  return targets.map(({ operation, origin, base, template, values }) => {
    return `${operation.method} ${origin}${base}${template.fill((name) => values.get(name) ?? 'any')}`
  })
}

test.each([
  ['an example', http.get(/users\/[a-z]+$/, nothing), ['GET https://api.test/v1/users/ada']],
  ['a sample', http.get(/\d\d$/, nothing), ['GET https://api.test/v1/teams/50']],
  ['1 for a sample of 0', http.get(/posts/, nothing), ['GET https://api.test/v1/posts/1']],
  [
    'any value, if the example does not fit',
    http.get(/users\/\d$/, nothing),
    ['GET https://api.test/v1/users/any'],
  ],
  [
    'each method',
    http.all(/users$/, nothing),
    ['GET https://api.test/v1/users', 'POST https://api.test/v1/users'],
  ],
  [
    'a wildcard that covers a part of the path',
    http.get('*/ada', nothing),
    ['GET https://api.test/v1/users/ada'],
  ],
  ['a relative route with a wildcard', http.get('/v1/posts/*', nothing), ['GET https://api.test/v1/posts/1']],
])('finds the operations of a pattern by %s', async (_kind, handler, urls) => {
  expect(await urlsFor(handler)).toEqual(urls)
})

test.each([
  ['GraphQL', graphql.operation(nothing)],
  ['a predicate that throws', http.post(({ request }) => request.json(), nothing)],
])('finds no operation for %s', async (_kind, handler) => {
  expect(await urlsFor(handler)).toEqual([])
})

test('asks at localhost when nothing names a host', async () => {
  expect(await urlsFor(http.get('/users', nothing), new Router(sampleApi({ paths })))).toEqual([
    'GET http://localhost/users',
  ])
})

test('finds a route at any origin, even under a base path that it leaves out', async () => {
  expect(await urlsFor(http.get('*/users/:id', nothing), new Router(api, 'https://beta.test/v2'))).toEqual([
    'GET https://beta.test/users/any',
  ])
})

test.each([
  ['https://beta.test/users', 'https://beta.test'],
  ['https://beta.test/api/v2/users', 'https://beta.test/api/v2'],
  ['https://beta.test/:tenant/api/users', undefined],
  ['https://beta.test/tiles', undefined],
  [/users/, undefined],
])('says that the route %s fits under the origin %s', (route, origin) => {
  expect(originThatFits(router, http.get(route, nothing) as never)).toBe(origin)
})
