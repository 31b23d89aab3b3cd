import { FakeClock } from '@testlevels/runtime/testing'
import { http } from 'msw'
import { describe, expect, test, vi } from 'vitest'
import { json, sampleApi, USER } from '../../test/sample-api.ts'
import { Double } from '../handlers/double.ts'
import { askHandler } from './ask-handler.ts'

const ADA = { id: 1, name: 'Ada' }
const parameters = [{ name: 'id', in: 'path', schema: { enum: ['a', 'b'] } }]

/** Asks a handler for the users "a" and "b". */
async function ask(responses: object, respond: (id: unknown) => Response | undefined, repeats = false) {
  const api = sampleApi({ paths: { '/users/{id}': { get: { parameters, responses } } } })
  const clock = new FakeClock()
  // An answer takes time, so a request is repeated only a few times.
  const handlers = [http.get('/users/:id', ({ params }) => (clock.stall(100), respond(params.id)))]
  const double = new Double({
    handlers,
    timeoutMs: 1000,
    clock,
    offline: (work) => work(),
    repeats,
  })
  const [handler] = await double.handlers()
  const place = { origin: 'https://api.test', base: '', template: api.templates[0]!, values: new Map() }
  const target = { ...place, operation: api.operationsAt('/users/{id}')[0]! }
  return askHandler({ api, double, handler: handler as never, target, exact: false })
}

test.each([400, 401, 403, 404, 409, 422])(
  'takes a %i for the refusal of a made-up request',
  async (status) => {
    expect(await ask({ 200: {} }, () => Response.json({}, { status }))).toEqual({
      status: 'not checked',
      reason: `it only gave ${status} (which the document does not list)`,
    })
    expect(await ask({ [status]: json(USER) }, () => new Response(null, { status }))).toEqual({
      status: 'not checked',
      reason: `it only gave ${status}`,
    })
  },
)

test.each([402, 405, 410, 429, 500])('holds a %i to the document', async (status) => {
  const respond = () => new Response(null, { status })

  expect(await ask({ 200: {} }, respond)).toMatchObject({ mismatches: [{ place: 'status' }] })
  expect(await ask({ [status]: json(USER) }, respond)).toMatchObject({ mismatches: [{ place: 'body' }] })
})

test.each([
  [302, 'passed'],
  [400, 'not checked'],
])('for a right answer with %i, the handler has %s', async (status, verdict) => {
  expect(await ask({ default: json(USER) }, () => Response.json(ADA, { status }))).toMatchObject({
    status: verdict,
  })
})

test.each(['a', 'b'])('passes a handler that knows only the user %s', async (known) => {
  const outcome = await ask({ default: json(USER) }, (id) =>
    Response.json(ADA, { status: id === known ? 200 : 404 }),
  )

  expect(outcome).toEqual({ status: 'passed' })
})

test('names each kind of error that it got', async () => {
  const outcome = await ask({ default: {} }, (id) => new Response(null, { status: id === 'a' ? 404 : 503 }))

  expect(outcome).toMatchObject({ reason: 'it only gave 404 and 503' })
})

describe.each([
  ['a', 1],
  ['b', 1],
  ['a', 3],
  ['b', 3],
])('when only the user %s is different, and only at answer %i', (odd, turn) => {
  function askWith(body: unknown, usual: unknown) {
    let asked = 0
    const respond = (id: unknown) => Response.json(id === odd && ++asked === turn ? body : usual)
    return ask({ 200: json({ items: USER }) }, respond, turn > 1)
  }

  test('finds its fault and its unknown field', async () => {
    expect(await askWith([{ id: 2, age: 36 }], [ADA])).toMatchObject({
      mismatches: [{ place: 'body $[0].name' }],
      unknownFields: ['$[*].age'],
    })
  })

  test('counts the one list that has an item as checked in full', async () => {
    expect(await askWith([ADA], [])).toEqual({ status: 'passed' })
  })
})

test('goes on to the next request when a handler declines one', async () => {
  expect(await ask({ 200: json(USER) }, (id) => (id === 'a' ? undefined : Response.json(ADA)))).toEqual({
    status: 'passed',
  })
})

test('gives a mismatch that two answers share once', async () => {
  expect(await ask({ 200: json(USER) }, () => Response.json({}))).toMatchObject({
    mismatches: [{ place: 'body $.id' }, { place: 'body $.name' }],
  })
})

test('does not ask a broken handler again', async () => {
  const broken = vi.fn(() => JSON.parse('{'))

  expect(await ask({ 200: {} }, broken, true)).toMatchObject({
    mismatches: [{ place: 'GET https://api.test/users/a', problem: 'the handler threw' }],
  })
  expect(broken).toHaveBeenCalledOnce()
})

test.each([
  ['text/plain', 'failed'],
  ['text/csv', 'passed'],
  ['application/json-seq', 'passed'],
])('for a %s body that breaks its schema, the handler has %s', async (type, status) => {
  const responses = { 200: { content: { [type]: { schema: { type: 'integer' } } } } }

  const outcome = await ask(responses, () => new Response('seven', { headers: { 'content-type': type } }))

  expect(outcome).toMatchObject({ status })
})
