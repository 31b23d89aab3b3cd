import { FakeClock } from '@testlevels/clock/testing'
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

test('reads both bodies, and leaves them for others to read', async () => {
  const [request, response] = [
    new Request(URL_OF_ME, { method: 'PUT', body: 'sent' }),
    Response.json('answered'),
  ]
  const { recorder, clock } = setup(request)

  recorder.ended('a', response)

  expect(await recorder.take()).toMatchObject([
    { exchange: { request: { text: 'sent' }, response: { text: '"answered"' } } },
  ])
  expect([await request.text(), await response.json(), clock.pendingTimers]).toEqual(['sent', 'answered', 0])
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

  expect(await taking).toMatchObject([{ reason: 'its body did not end' }])
})

test('says why a body could not be read', async () => {
  const { recorder } = setup()

  recorder.ended('a', streamOf('application/json', { pull: (stream) => stream.error(new Error('cut off')) }))

  expect(await recorder.take()).toMatchObject([{ reason: 'its body could not be read: cut off' }])
})
