import { FakeClock } from '@testlevels/runtime/testing'
import { http } from 'msw'
import { expect, test } from 'vitest'
import { Double } from '../handlers/double.ts'
import { expectedResponse } from './pact-response.ts'
import { type Replay, verifyPact } from './verify-pact.ts'

const TYPE = 'application/json;charset=UTF-8'
const RIGHT = { users: { ada: { id: 1 } } }
const matchingRules = { body: { '$.users': { matchers: [{ match: 'values' }] } } }
const expected = expectedResponse({ headers: { 'Content-Type': TYPE }, body: RIGHT, matchingRules }, false)

/** Stands for Pact, which compares the content type to the letter, and reads no body of another type. */
const replay: Replay = async (_pact, respond) => {
  const { headers, body } = await respond({
    method: 'GET',
    path: '/',
    headers: new Headers(),
    body: new Uint8Array(),
  })
  if (new Headers(headers).get('content-type') !== TYPE)
    return [{ place: 'body type', problem: '', expected: TYPE }]
  return Object.entries(JSON.parse(String(Buffer.from(body))).users)
    .filter(([, user]) => !user.id)
    .map(([key]) => ({ place: `body $.users.${key}.id`, problem: 'the field is missing' }))
}

/** The outcome for a handler that is right in the pact's state, but for its answer number `turn`. */
async function outcomeWith(odd: Response, turn: number) {
  let asked = 0
  const clock = new FakeClock()
  // An answer takes time, so the request is repeated only a few times.
  const handler = http.get('/', () => (clock.stall(100), ++asked === turn ? odd : Response.json(RIGHT)))
  const double = new Double({
    handlers: ([state]) => (state?.name === 'a user' ? [handler] : []),
    timeoutMs: 1000,
    clock,
    offline: (work) => work(),
    repeats: true,
  })
  const pact = { interactions: [{ states: [{ name: 'a user' }], check: { pact: '', expected } }] }
  const { interactions } = await verifyPact(pact, {
    double,
    replay,
    origin: 'http://localhost',
    skippedStates: new Set(),
  })
  return interactions[0]
}

test.each([1, 3])('finds all that is wrong behind the content type of answer %i', async (turn) => {
  expect(await outcomeWith(new Response('{ "users": { "bob": { "age": 36 } } }'), turn)).toMatchObject({
    mismatches: [{ place: 'body type' }, { place: 'body $.users.bob.id', generalPlace: 'body $.users.*.id' }],
    unknownFields: ['$.users.*.age'],
  })
})

test.each([1, 3])('lets answer %i leave out the charset', async (turn) => {
  expect(await outcomeWith(Response.json({ users: {} }), turn)).toMatchObject({ status: 'passed' })
})
