import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { serveHttp } from '@testlevels/harness/loopback'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { bypass, http, HttpResponse, passthrough } from 'msw'
import { beforeEach, describe, expect, test } from 'vitest'
import { type Handlers, type Report, verifyDouble } from '../src/index.ts'
import { useSharedVerifier } from './shared-verifier.ts'

beforeEach(useSharedVerifier)

const EVERY_VERSION = ['v2', 'v3', 'v4'].map((name) => new URL(`fixtures/${name}.json`, import.meta.url))

const V4 = { type: 'Synchronous/HTTP' }

const outcomes = ({ pacts }: Report) => pacts.flatMap(({ interactions }) => interactions)
const reportOf = (verification: Promise<Report>): Promise<Report> =>
  verification.catch((error) => error.report ?? Promise.reject(error))

/** Answers with those of the user's fields that the query asks for. */
function usersApi(user: Record<string, unknown>): Handlers {
  return ([state]) => [
    http.get('/users/7', ({ request }) => {
      if (state?.name !== 'a user exists') return new HttpResponse(null, { status: 404 })
      const fields = new URL(request.url).searchParams.getAll('field').map((name) => [name, user[name]])
      return HttpResponse.json({ user: Object.fromEntries(fields) }, { headers: { ETag: 'v1' } })
    }),
  ]
}

async function pactWith(...exchanges: object[]) {
  const file = join(await scratchFolder(), 'pact.json')
  const interactions = exchanges.map((exchange) => ({ description: 'a request', ...exchange }))
  await writeFile(
    file,
    JSON.stringify({ consumer: { name: 'web' }, provider: { name: 'api' }, interactions }),
  )
  return file
}

test('passes right handlers against V2, V3 and V4, by their matchers, states and queries', async () => {
  const report = await verifyDouble({
    pacts: EVERY_VERSION,
    handlers: usersApi({ id: 7, name: 'Zoë' }),
    strict: true,
  })

  expect(outcomes(report).map(({ status }) => status)).toEqual([
    'passed',
    'passed',
    'passed',
    'not checked',
    'passed',
    'not checked',
  ])
  expect(report).not.toHaveProperty('documents')
})

test('fails wrong handlers against each version, at the place of the difference', async () => {
  const report = await reportOf(verifyDouble({ pacts: EVERY_VERSION, handlers: usersApi({ id: '7' }) }))

  const failed = {
    status: 'failed',
    mismatches: [
      { place: 'body $.user.name', expected: 'a field "name"', found: 'only "id"' },
      { place: 'body $.user.id', expected: '1', found: '"7"' },
    ],
  }
  expect(outcomes(report)).toMatchObject([failed, { status: 'passed' }, failed, {}, failed, {}])
})

describe('Pact’s verifier', () => {
  const ECHO = { method: 'POST', path: '/echo', headers: { 'X-Name': 'Ada' }, body: { id: 7 } }
  const named = { headers: { 'Content-Type': 'application/json;charset=UTF-8' }, body: { name: 'Zoë' } }
  const tagged = (headers: object) => ({ ...V4, request: { path: '/tags' }, response: { headers } })
  const generators = { path: { type: 'ProviderState', expression: '/users/${id}', dataType: 'STRING' } }
  const CASES: [title: string, exchange: object, mismatches?: object[]][] = [
    [
      'carries bodies and headers both ways',
      { request: ECHO, response: { status: 201, headers: { 'X-Name': 'Ada' }, body: { id: 7 } } },
    ],
    [
      'adds no header of its own',
      { request: ECHO, response: { status: 200, headers: { Date: 'Thu' } } },
      [
        { place: 'status', expected: '200', found: '201' },
        { place: 'header Date', found: 'nothing' },
      ],
    ],
    ['passes a right body whose charset only the pact has', { request: { path: '/name' }, response: named }],
    [
      'does not let such a charset hide a wrong body',
      { request: { path: '/fullName' }, response: named },
      [{ place: 'body $.name', problem: 'the field is missing' }],
    ],
    [
      'passes a right body whose charset is only in the V4 body',
      {
        ...V4,
        request: { path: '/name' },
        response: { body: { content: named.body, contentType: 'application/json;charset=utf-8' } },
      },
    ],
    [
      'names a renamed field behind a wrong content type',
      {
        request: { path: '/fullName' },
        response: { ...named, headers: { 'Content-Type': 'application/hal+json' } },
      },
      [{ place: 'header Content-Type' }, { place: 'body type' }, { place: 'body $.name' }],
    ],
    ['passes a header’s values as a list', tagged({ 'X-Tag': ['red', 'blue'] })],
    ['passes a header’s values as one text', tagged({ 'X-Tag': ['red, blue'] })],
    ['passes two cookies', tagged({ 'Set-Cookie': ['a=1', 'b=2'] })],
    [
      'compares each value of a header',
      tagged({ 'X-Tag': ['red', 'green'] }),
      [{ place: 'header X-Tag', expected: 'green', found: 'blue' }],
    ],
    [
      'keeps the example of a value that would come from a provider state',
      { request: { path: '/users/7', generators }, response: { status: 204 } },
    ],
  ]
  const TAGS = ['X-Tag red', 'X-Tag blue', 'Set-Cookie a=1', 'Set-Cookie b=2'].map((line) => line.split(' '))
  const handlers = [
    http.post('/echo', async ({ request }) =>
      HttpResponse.json(await request.json(), {
        status: 201,
        headers: { 'X-Name': request.headers.get('x-name')!, 'Content-Length': '1' },
      }),
    ),
    http.get('/tags', () => new Response(null, { headers: TAGS })),
    http.get('/users/7', () => new HttpResponse(null, { status: 204 })),
    http.get('/:field', ({ params }) => HttpResponse.json({ [String(params.field)]: 'Zoë' })),
  ]

  test.each(CASES)('%s', async (_title, exchange, mismatches) => {
    const report = await reportOf(verifyDouble({ pacts: [await pactWith(exchange)], handlers }))

    expect(outcomes(report)).toMatchObject([mismatches ? { mismatches } : { status: 'passed' }])
  })
})

test('reads an OpenAPI document in YAML whose references lead through other files and back', async () => {
  const openapi = new URL('fixtures/openapi/openapi.yaml', import.meta.url)
  const handlers = [
    http.get('/v1/teams/:id', () => HttpResponse.json({ name: 'Red', lead: { team: { name: 7 } } })),
  ]

  const { documents } = await reportOf(verifyDouble({ openapi, handlers }))

  expect(documents).toMatchObject([{ interactions: [{ mismatches: [{ place: 'body $.lead.team.name' }] }] }])
})

test('sends nothing to the real service: not unmatched, passed through, bypassed or redirected', async () => {
  const received: unknown[] = []
  const origin = await serveHttp((request, response) => response.end(String(received.push(request.url))))
  const get = (path: string, status = 200) => ({ request: { method: 'GET', path }, response: { status } })
  const pact = await pactWith(get('/unmatched'), get('/passthrough'), get('/bypass'), get('/redirect', 302))
  const handlers = [
    http.get('/passthrough', () => passthrough()),
    http.get('/bypass', ({ request }) => fetch(bypass(request))),
    http.get('/redirect', () => HttpResponse.redirect(`${origin}/real`)),
  ]

  expect(outcomes(await reportOf(verifyDouble({ pacts: [pact], handlers, origin })))).toMatchObject([
    { mismatches: [{ problem: 'no handler matches' }] },
    { mismatches: [{ found: 'passthrough()' }] },
    { mismatches: [{ problem: 'the handler tried to use the network' }] },
    { status: 'passed' },
  ])
  expect(received).toEqual([])
})
