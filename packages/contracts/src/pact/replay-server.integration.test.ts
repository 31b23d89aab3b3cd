import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { once } from 'node:events'
import { type IncomingMessage, request, type RequestOptions, type Server } from 'node:http'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import type { PactRequest } from '../handlers/double.ts'
import { whileServing } from './replay-server.ts'

const answerWith = (headers: [string, string][] = []) => ({ status: 201, headers, body: Buffer.from('Ada') })

async function ask(url: string, options: RequestOptions = {}, body?: string) {
  const sent = request(url, options)
  if (body) sent.write(body)
  const [response] = (await once(sent.end(), 'response')) as [IncomingMessage]
  return { status: response.statusCode, headers: response.headersDistinct, body: await text(response) }
}

test('hands over a request without the headers of the hop', async () => {
  const received: PactRequest[] = []
  const token = 't'.repeat(100_000)

  await whileServing(
    async (each) => (received.push(each), answerWith()),
    (url) => ask(`${url}/users?a=1`, { method: 'POST', headers: { 'X-Tag': ['a', 'b'], token } }, 'sent'),
  )

  const [{ method, path, headers, body }] = received as [PactRequest]
  expect({ method, path }).toEqual({ method: 'POST', path: '/users?a=1' })
  expect(Buffer.from(body).toString()).toBe('sent')
  expect(Object.fromEntries(headers)).toEqual({ 'x-tag': 'a, b', token })
})

test('sends an answer with its true length, and without a date or headers of the hop', async () => {
  const answer = answerWith([
    ['x-tag', 'a'],
    ['x-tag', 'b'],
    ['content-length', '1'],
    ['transfer-encoding', 'gzip'],
  ])

  const { status, headers, body } = await whileServing(async () => answer, ask)

  expect({ status, body }).toEqual({ status: 201, body: 'Ada' })
  expect(headers).toMatchObject({ 'x-tag': ['a', 'b'], 'content-length': ['3'] })
  expect(headers.date).toBeUndefined()
  expect(headers['transfer-encoding']).toBeUndefined()
})

test('keeps the length that an answer to HEAD states', async () => {
  const { headers } = await whileServing(
    async () => answerWith([['content-length', '70']]),
    (url) => ask(url, { method: 'HEAD' }),
  )

  expect(headers['content-length']).toEqual(['70'])
})

test('hangs up when there is no answer', async () => {
  const outcome = await whileServing(
    async () => undefined,
    (url) => ask(url).catch(String),
  )

  expect(outcome).toBe('Error: socket hang up')
})

test('rejects when the answer does, though the client goes on', async () => {
  const serving = whileServing(
    () => Promise.reject(new Error('no handlers')),
    (url) => ask(url).catch(String),
  )

  await expect(serving).rejects.toThrow('no handlers')
})

test('ends an open request when the work has failed', async () => {
  const arrived = Promise.withResolvers<never>()
  let outcome: Promise<unknown> | undefined

  const serving = whileServing(
    () => new Promise(() => arrived.reject(new Error('Pact crashed'))),
    (url) => {
      outcome = ask(url).catch(String)
      return arrived.promise
    },
  )

  await expect(serving).rejects.toThrow('Pact crashed')
  expect(await outcome).toBe('Error: socket hang up')
})

test('listens on loopback alone, and only while the work runs', async () => {
  let server: Server | undefined
  const note = (message: unknown) => ({ server } = message as { server: Server })
  subscribe('http.server.request.start', note)
  onTestFinished(() => void unsubscribe('http.server.request.start', note))

  const address = await whileServing(
    async () => answerWith(),
    (url) => ask(url).then(() => server?.address()),
  )

  expect(address).toMatchObject({ address: '127.0.0.1' })
  expect(server?.listening).toBe(false)
})
