import { FakeClock } from '@testlevels/runtime/testing'
import * as msw3 from 'msw'
import * as msw2 from 'msw2'
import { describe, expect, test } from 'vitest'
import type { Answer } from './answer.ts'
import { Double, type DoubleSettings, type ReplayedRequest } from './double.ts'
import type { Handlers } from './handlers.ts'

const GET_ME: ReplayedRequest = {
  origin: 'https://api.test',
  method: 'GET',
  path: '/me',
  headers: new Headers(),
  body: new Uint8Array(),
}
const textOf = (outcome: unknown) => Buffer.from((outcome as Answer).body).toString()

function setup(handlers: Handlers, changes: Partial<DoubleSettings> = {}) {
  const clock = new FakeClock()
  const double = new Double({
    handlers,
    timeoutMs: 1000,
    clock,
    offline: (work) => work(),
    ...changes,
  })
  return {
    double,
    clock,
    ask: (request: Partial<ReplayedRequest> = {}) => double.respond([], { ...GET_ME, ...request }),
  }
}

describe.each([
  ['msw 3', msw3],
  ['msw 2', msw2 as unknown as typeof msw3],
])('with %s', (_name, { http, HttpResponse, passthrough, ws }) => {
  const chat = ws.link('ws://chat.test').addEventListener('connection', () => {})
  const says = (text: string, path = '/me') => http.get(path, () => HttpResponse.text(text))

  test('answers with the first handler that returns a response, and leaves no timer', async () => {
    const first = http.get('/me', () => HttpResponse.text('first', { status: 201, headers: { ETag: 'x' } }))
    const { ask, clock } = setup([chat, says('no', '/other'), http.all('*', () => {}), first, says('second')])

    const answer = (await ask()) as Answer

    expect(answer.status).toBe(201)
    expect(answer.headers.get('etag')).toBe('x')
    expect(textOf(answer)).toBe('first')
    expect(clock.pendingTimers).toBe(0)
  })

  test('gives a handler the URL, headers and body of the request', async () => {
    const echo = http.post('https://api.test/v1/users', async ({ request }) =>
      HttpResponse.text(`${request.url} ${request.headers.get('x-a')} ${await request.text()}`),
    )
    const { ask } = setup([echo])

    const answer = await ask({
      origin: 'https://api.test/v1',
      method: 'POST',
      path: '/users?a=1',
      headers: new Headers({ 'X-A': 'b' }),
      body: Buffer.from('Ada'),
    })

    expect(textOf(answer)).toBe('https://api.test/v1/users?a=1 b Ada')
  })

  test.each([
    ['GET', 'x'],
    ['HEAD', 'x'],
    ['POST', ''],
  ])('passes no body on for a %s with the body %j', async (method, body) => {
    const { ask } = setup([
      http.all('/me', ({ request }) => new HttpResponse(null, { status: request.body ? 500 : 204 })),
    ])

    expect(await ask({ method, body: Buffer.from(body) })).toMatchObject({
      status: 204,
      body: Buffer.from(''),
    })
  })

  test('lets a `once` handler answer each interaction', async () => {
    const { ask } = setup([http.get('/me', () => HttpResponse.text('once'), { once: true }), says('later')])

    expect(textOf(await ask())).toBe('once')
    expect(textOf(await ask())).toBe('once')
  })

  test.each([
    ['no handler matches', 'none', says('', '/other')],
    ['the request would go to the network', 'passthrough()', http.get('/me', () => passthrough())],
    ['the request would go to the network', 'GET /me returned nothing', http.get('/me', () => {})],
    [
      'the handler fakes a network error',
      'HttpResponse.error()',
      http.get('/me', () => HttpResponse.error()),
    ],
    ['the handler returned something else', '{"id":7}', http.get('/me', () => ({ id: 7 }) as never)],
    ['the handler threw', 'RangeError: oops', http.get('/me', () => Promise.reject(new RangeError('oops')))],
  ])('reports that %s: %s', async (problem, found, handler) => {
    expect(await setup([handler]).ask()).toEqual({
      place: 'GET https://api.test/me',
      problem,
      expected: 'a response from a handler',
      found,
    })
  })

  test('points to the origin only when no handler is written for the one in use', async () => {
    const elsewhere = [says('', 'https://a.test/a'), says('', 'https://b.test/b'), says('', '/other'), chat]

    expect(await setup(elsewhere).ask()).toMatchObject({
      found: 'handlers for https://a.test, https://b.test; set the origin to match',
    })
    expect(await setup([...elsewhere, says('', 'https://api.test/other')]).ask()).toMatchObject({
      found: 'none',
    })
  })

  test.each([
    ['response', () => new Promise<never>(() => {})],
    ['body', () => new HttpResponse(new ReadableStream())],
  ])('gives up on a %s that never comes, and aborts the request', async (_part, hang) => {
    let signal: AbortSignal | undefined
    const { ask, clock } = setup([
      http.get('/me', ({ request }) => {
        signal = request.signal
        return hang()
      }),
    ])

    const outcome = ask()
    await clock.advance(1000)

    expect(await outcome).toMatchObject({
      problem: 'the handler did not finish',
      found: 'timed out after 1s',
    })
    expect(signal?.aborted).toBe(true)
  })
})

const { http, HttpResponse } = msw3

test.each([
  ['https://api.test/v1/users/:id', 'https://api.test', 'https://api.test/v1'],
  ['https://other.test/users/7', 'https://api.test', 'https://other.test'],
  ['/api/v2/users/:id', 'http://localhost', 'http://localhost/api/v2'],
  ['*/v1/users/:id', 'https://api.test', 'https://api.test/v1'],
  ['https://api.test/users/:id', 'https://api.test/v1', 'https://api.test'],
])('for a handler of %s under %s, suggests the origin %s', async (route, origin, suggested) => {
  const { ask } = setup([http.get(route, () => HttpResponse.text(''))])

  expect(await ask({ origin, path: '/users/7?full' })).toMatchObject({
    found: `a handler under another origin; set the origin to ${suggested}`,
  })
})

test.each([
  ['another method', http.post('/v1/users/:id', () => {})],
  ['nothing but parameters', http.get('/v1/:kind/:id', () => {})],
  ['a parameter in its base path', http.get('/:tenant/users/:id', () => {})],
])('suggests no origin for a handler with %s', async (_kind, handler) => {
  expect(await setup([handler]).ask({ path: '/users/7' })).toMatchObject({ found: 'none' })
})

test('blames an unset variable in a route, and not the handlers', async () => {
  await expect(setup([http.get('undefined/me', () => {})]).ask()).rejects.toThrow(
    'a variable in it is not set',
  )
})

test('starts a generator afresh for each interaction', async () => {
  const { ask } = setup([
    http.get('/me', function* () {
      yield HttpResponse.text('first')
      return HttpResponse.text('second')
    }),
  ])

  expect(textOf(await ask())).toBe('first')
  expect(textOf(await ask())).toBe('first')
})

test.each([
  [[32 * 2 ** 20], { status: 200 }],
  [[32 * 2 ** 20, 1], { problem: 'the body is too large', found: 'more than 32 MiB' }],
])('reads a body of up to 32 MiB: chunks of %j bytes', async (sizes, expected) => {
  const body = ReadableStream.from(sizes.map((size) => new Uint8Array(size)))

  const outcome = await setup([http.get('/me', () => new HttpResponse(body))]).ask()

  expect({ ...outcome, body: undefined }).toMatchObject(expected)
})

test('fails a handler that tried the network, even though it answered, and not the next request', async () => {
  const targets = ['first.test', 'second.test']
  const { ask } = setup([http.get('/me', () => HttpResponse.text('fallback'))], {
    offline(work, onAttempt) {
      for (const target of targets.splice(0)) onAttempt(target)
      return work()
    },
  })

  expect(await ask()).toMatchObject({
    problem: 'the handler tried to use the network',
    found: 'a call to first.test, refused',
  })
  expect(textOf(await ask())).toBe('fallback')
})

test.each([
  ['GET', true, [3, 3]],
  ['DELETE', true, [0, 0]],
  ['GET', false, [0, 0]],
])(
  'gives each %s, with `repeats` %s, a time of its own to be asked again: %j answers',
  async (method, repeats, counts) => {
    const { double, clock } = setup([], { repeats })
    const slowly = async () => (clock.stall(200), { status: 200 })

    const answers = [await double.otherAnswers(method, slowly), await double.otherAnswers(method, slowly)]

    expect(answers.map(({ length }) => length)).toEqual(counts)
  },
)

test('asks a handler that takes no time 100 times more', async () => {
  const { double } = setup([], { repeats: true })

  expect(await double.otherAnswers('GET', async () => ({ status: 200 }))).toHaveLength(100)
})

test('asks a function for the handlers of the provider states', async () => {
  const { double } = setup(async (states) => [http.get('/me', () => HttpResponse.json(states))])
  const states = [{ name: 'a user', params: { id: 7 } }]

  expect(JSON.parse(textOf(await double.respond(states, GET_ME)))).toEqual(states)
})

test('reports a function that does not know a state', async () => {
  const { ask } = setup(() => Promise.reject(new Error('unknown state')))

  expect(await ask()).toMatchObject({
    problem: 'the handlers function threw for these provider states',
    found: 'Error: unknown state',
  })
})

test.each([
  ['The result of the handlers function is undefined, not an array of msw handlers', () => undefined],
  ['The list of handlers is an object, not an array of msw handlers', {}],
  ['The list of handlers has null at [0], not an msw handler', [null]],
  ['The list of handlers has an array at [1], not an msw handler', [http.get('/me', () => {}), []]],
  ['The list of handlers is for msw 1. msw 2.7 or later is needed', [{ run() {}, ctx: {} }]],
])('refuses what is not handlers: %s', async (message, handlers) => {
  await expect(setup(handlers as Handlers).ask()).rejects.toThrow(message)
})

test('gives up on a handlers function that never returns', async () => {
  const { double, clock } = setup(() => new Promise(() => {}))

  const outcome = double.handlers().catch(String)
  await clock.advance(1000)

  expect(await outcome).toBe(
    'UsageError: The handlers function failed when it was given no provider states: timed out after 1s',
  )
})

test('does not let a handlers function change the states in the report', async () => {
  const { double } = setup((given) => (given.pop(), []))
  const states = [{ name: 'a user', params: {} }]

  await double.respond(states, GET_ME)

  expect(states).toHaveLength(1)
})
