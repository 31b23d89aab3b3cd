import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { serveHttp } from '@testlevels/harness/loopback'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { bypass, http, HttpResponse, passthrough } from 'msw'
import { expect, test } from 'vitest'
import { type Handlers, type Report, verifyDouble } from '../src/index.ts'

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

async function pactWith(...exchanges: { request: object; response: object }[]) {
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

test('carries bodies and headers both ways, and adds no header of its own', async () => {
  const request = { method: 'POST', path: '/echo', headers: { 'X-Name': 'Ada' }, body: { id: 7 } }
  const pact = await pactWith(
    { request, response: { status: 201, headers: { 'X-Name': 'Ada' }, body: { id: 7 } } },
    { request, response: { status: 200, headers: { Date: 'Thu' } } },
  )
  const echo = http.post('/echo', async ({ request }) =>
    HttpResponse.json(await request.json(), {
      status: 201,
      headers: { 'X-Name': request.headers.get('x-name')!, 'Content-Length': '1' },
    }),
  )

  expect(outcomes(await reportOf(verifyDouble({ pacts: [pact], handlers: [echo] })))).toMatchObject([
    { status: 'passed' },
    {
      mismatches: [
        { place: 'status', expected: '200', found: '201' },
        { place: 'header Date', found: 'nothing' },
      ],
    },
  ])
})

test('does not let a charset that only the pact has hide the body', async () => {
  const response = { headers: { 'Content-Type': 'application/json;charset=UTF-8' }, body: { name: 'Zoë' } }
  const pact = await pactWith(
    { request: { path: '/name' }, response },
    { request: { path: '/fullName' }, response },
  )
  const handlers = [http.get('/:field', ({ params }) => HttpResponse.json({ [String(params.field)]: 'Zoë' }))]

  expect(outcomes(await reportOf(verifyDouble({ pacts: [pact], handlers })))).toMatchObject([
    { status: 'passed' },
    { mismatches: [{ place: 'body $.name', problem: 'the field is missing' }] },
  ])
})

test('passes a right body whose charset is only in the V4 body', async () => {
  const body = { content: { id: 7 }, contentType: 'application/json;charset=utf-8' }
  const pact = await pactWith({ ...V4, request: { path: '/' }, response: { body } })

  const report = await verifyDouble({
    pacts: [pact],
    handlers: [http.get('/', () => HttpResponse.json({ id: 7 }))],
  })

  expect(outcomes(report)).toMatchObject([{ status: 'passed' }])
})

test('names a renamed field behind a wrong content type', async () => {
  const response = { headers: { 'Content-Type': 'application/hal+json' }, body: { id: 7 } }
  const pact = await pactWith({ request: { path: '/' }, response })
  const handlers = [http.get('/', () => HttpResponse.json({ userId: 7 }))]

  expect(outcomes(await reportOf(verifyDouble({ pacts: [pact], handlers })))).toMatchObject([
    { mismatches: [{ place: 'header Content-Type' }, { place: 'body type' }, { place: 'body $.id' }] },
  ])
})

test('compares each value of a header that has several', async () => {
  const expecting = (headers: object) => ({
    ...V4,
    request: { path: '/' },
    response: { headers },
  })
  const pact = await pactWith(
    expecting({ 'X-Tag': ['red', 'blue'] }),
    expecting({ 'X-Tag': ['red, blue'] }),
    expecting({ 'Set-Cookie': ['a=1', 'b=2'] }),
    expecting({ 'X-Tag': ['red', 'green'] }),
  )
  const headers: [string, string][] = [
    ['X-Tag', 'red'],
    ['X-Tag', 'blue'],
    ['Set-Cookie', 'a=1'],
    ['Set-Cookie', 'b=2'],
  ]
  const handlers = [http.get('/', () => new Response(null, { headers }))]

  expect(outcomes(await reportOf(verifyDouble({ pacts: [pact], handlers })))).toMatchObject([
    { status: 'passed' },
    { status: 'passed' },
    { status: 'passed' },
    { mismatches: [{ place: 'header X-Tag', expected: 'green', found: 'blue' }] },
  ])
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

test('keeps the example of a value that would come from a provider state', async () => {
  const generators = { path: { type: 'ProviderState', expression: '/users/${id}', dataType: 'STRING' } }
  const pact = await pactWith({ request: { path: '/users/7', generators }, response: { status: 204 } })
  const handlers = [http.get('/users/7', () => new HttpResponse(null, { status: 204 }))]

  expect(outcomes(await verifyDouble({ pacts: [pact], handlers }))).toMatchObject([{ status: 'passed' }])
})
