import { FakeClock } from '@testlevels/runtime/testing'
import { expect, test } from 'vitest'
import { Recorder } from './recorder.ts'

const URL_OF_ME = new URL('https://api.test/me')
const streamOf = (type: string, source?: UnderlyingDefaultSource) =>
  new Response(new ReadableStream(source), { headers: { 'content-type': type } })

/** A recorder that has seen the request "a" start. */
function setup(request = new Request(URL_OF_ME)) {
  const clock = new FakeClock()
  const recorder = new Recorder(clock)
  recorder.started('a', request, URL_OF_ME)
  return { clock, recorder }
}

test('reads both bodies of two requests that are answered out of order, and leaves them for others to read', async () => {
  const [first, second] = ['a', 'b'].map((body) => new Request(URL_OF_ME, { method: 'PUT', body }))
  const response = Response.json('to a')
  const { recorder } = setup(first)
  recorder.started('b', second, URL_OF_ME)

  recorder.ended('b', Response.json('to b'))
  recorder.ended('a', response)

  expect(await recorder.take()).toMatchObject([
    { exchange: { request: { text: 'a' }, response: { text: '"to a"' } } },
    { exchange: { request: { text: 'b' }, response: { text: '"to b"' } } },
  ])
  expect(await first.text()).toBe('a')
  expect(await response.json()).toBe('to a')
})

test('leaves no timer once it has every answer', async () => {
  const { recorder, clock } = setup()
  recorder.ended('a', Response.json('answered'))

  await recorder.take()

  expect(clock.pendingTimers).toBe(0)
})

test('waits a moment for an answer that is under way', async () => {
  const { recorder, clock } = setup()

  const taking = recorder.take()
  await clock.advance(249)
  recorder.ended('a', new Response())

  expect(await taking).toMatchObject([{ exchange: { response: { status: 200, text: '' } } }])
})

test('does not blame the next test for a late answer', async () => {
  const { recorder, clock } = setup()
  const taking = recorder.take()
  await clock.advance(250)

  recorder.ended('a', new Response())

  expect(await taking).toMatchObject([{ reason: 'it got no answer before the test ended' }])
  expect(await recorder.take()).toEqual([])
})

test('does not wait for a stream of events', async () => {
  const { recorder } = setup()

  recorder.ended('a', streamOf('text/event-stream'))

  expect(await recorder.take()).toMatchObject([{ exchange: { response: { text: undefined } } }])
})

test('gives up on JSON that never ends', async () => {
  const { recorder, clock } = setup()
  recorder.ended('a', streamOf('application/json'))

  const taking = recorder.take()
  await clock.advance(2000)

  expect(clock.pendingTimers).toBe(0)
  expect(await taking).toMatchObject([{ reason: 'its body did not end' }])
})

test('says why a body could not be read', async () => {
  const { recorder } = setup()

  recorder.ended('a', streamOf('application/json', { pull: (stream) => stream.error(new Error('cut off')) }))

  expect(await recorder.take()).toMatchObject([{ reason: 'its body could not be read: cut off' }])
})

test('waits 2 s for the end of a body', async () => {
  const { recorder, clock } = setup()
  const { readable, writable } = new TransformStream()
  recorder.ended('a', new Response(readable))

  const taking = recorder.take()
  await clock.advance(1999)
  await writable.close()

  expect(await taking).toMatchObject([{ exchange: { response: { text: '' } } }])
})

test('does not check a body of more than 32 MiB', async () => {
  const { recorder } = setup()

  recorder.ended('a', new Response(ReadableStream.from([new Uint8Array(32 * 2 ** 20 + 1)])))

  expect(await recorder.take()).toMatchObject([
    { reason: 'its body could not be read: the body is too large' },
  ])
})

test('knows an empty body by its length, whatever its type', async () => {
  const { recorder } = setup()

  recorder.ended('a', new Response('', { headers: { 'content-type': 'image/png', 'content-length': '0' } }))

  expect(await recorder.take()).toMatchObject([{ exchange: { response: { text: '' } } }])
})

test('ignores a second end of a request, and the end of one that it did not see start', async () => {
  const { recorder } = setup()

  recorder.ended('a')
  recorder.ended('a', new Response())
  recorder.ended('b', new Response())
  await new Promise(setImmediate)

  expect(await recorder.take()).toMatchObject([{ reason: 'no handler answered it' }])
})

test('leaves a request that starts during the wait to the next test', async () => {
  const { recorder, clock } = setup()
  const taking = recorder.take()
  recorder.started('b', new Request(URL_OF_ME), URL_OF_ME)
  await clock.advance(250)

  recorder.ended('b', new Response())

  expect(await taking).toHaveLength(1)
  expect(await recorder.take()).toMatchObject([{ exchange: {} }])
})

test.each([
  ['include', true],
  ['same-origin', false],
] as const)(
  'keeps the headers of a request, and with credentials "%s" may miss a cookie: %s',
  async (credentials, hidesCookies) => {
    const { recorder } = setup(new Request(URL_OF_ME, { credentials, headers: { 'x-key': 'a' } }))

    recorder.ended('a', new Response(null, { headers: { 'x-key': 'b' } }))

    const [{ exchange }] = await recorder.take()
    expect(exchange.request.hidesCookies).toBe(hidesCookies)
    expect(exchange.request.headers.get('x-key')).toBe('a')
  },
)
