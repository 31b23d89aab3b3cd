import type { InjectOptions } from 'fastify'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { type AppOptions, createApp } from './app.ts'
import { Problem, problems } from './problem.ts'

class NoteExists extends Error {}

const note = z.strictObject({ text: z.string({ error: 'must be a string' }) }, { error: 'must be an object' })

async function setup({ failure, ...options }: Partial<AppOptions> & { failure?: unknown } = {}) {
  const log: string[] = []
  const app = await createApp({
    title: 'notes',
    version: '1.0.0',
    ready: async () => {},
    toProblem: (error) => (error instanceof NoteExists ? new Problem(409, 'The note exists.') : undefined),
    log: { write: (line) => log.push(line) },
    ...options,
  })
  app.post(
    '/notes',
    { schema: { body: note, response: { 200: note, ...problems(422) } } },
    async ({ body }) => body,
  )
  app.post('/notes/:id', { schema: { params: z.object({ id: z.coerce.number() }) } }, async () => ({}))
  app.get('/failure', () => Promise.reject(failure))
  return { app, log }
}

const post = (body: string | Buffer, url = '/notes', type = 'application/json'): InjectOptions => ({
  method: 'POST',
  url,
  body,
  headers: { 'content-type': type },
})

test("names a proxy's sub-path as the server in the OpenAPI document", async () => {
  const { app } = await setup()

  const response = await app.inject({ url: '/openapi.json', headers: { 'x-forwarded-prefix': '/app' } })

  expect(response.json().servers).toEqual([{ url: '/app' }])
})

describe('a request', () => {
  test.each([
    ['for an unknown route', { url: '/nowhere' }, 404, 'There is no route GET /nowhere.'],
    ['for an unknown route, with a form', post('a=1', '/nowhere', 'text/plain'), 404, 'There is no route'],
    ['with a broken escape in its URL', post('', '/notes/%zz'), 400, 'not a valid url'],
    ['with an id of the wrong shape', post('', '/notes/abc'), 404, 'Nothing has this id.'],
    ['with a very long id', post('', `/notes/${'1'.repeat(200)}`), 404, 'Nothing has this id.'],
    ['with broken JSON', post('{"text":'), 400, 'The body is not valid JSON'],
    ['in Latin-1', post(Buffer.from('{"text":"José"}', 'latin1')), 400, 'The body is not valid UTF-8.'],
    ['without its body', post(''), 400, 'The body is empty.'],
    ['one byte over the limit', post('{"text":""}'.padEnd(16_385)), 413, 'the limit of 16384 bytes'],
    ['that is not JSON', post('{}', '/notes', 'text/plain'), 415, 'application/json, not text/plain'],
    ['whose body is no object', post('null'), 422, 'body must be an object'],
    ['with wrong fields', post('{"txt":1}'), 422, 'text must be a string; txt is not a known field'],
    ['that sets a prototype', post('{"text":"","__proto__":{}}'), 422, '__proto__ is not a known field'],
  ])('%s is refused with a problem, and logged', async (_kind, request, status, detail) => {
    const { app, log } = await setup()

    const response = await app.inject(request)

    expect(response).toMatchObject({
      statusCode: status,
      headers: { 'content-type': 'application/problem+json' },
    })
    expect(response.json()).toMatchObject({
      status,
      title: response.statusMessage,
      detail: expect.stringContaining(detail),
    })
    expect(log.map((line) => JSON.parse(line))).toMatchObject([{ status }])
  })

  test.each([
    ['at the limit', Buffer.from(`{"text":"José"}${' '.repeat(16_368)}`)],
    ['with a byte order mark', Buffer.from('\ufeff{"text":"José"}\r\n')],
    ['in UTF-16LE', Buffer.from('\ufeff{"text":"José"}', 'utf16le')],
    ['in UTF-16BE', Buffer.from('\ufeff{"text":"José"}', 'utf16le').swap16()],
  ])('with a body %s is read', async (_kind, body) => {
    const { app } = await setup()

    expect((await app.inject(post(body))).json()).toEqual({ text: 'José' })
  })

  test.each(['application/json', 'application/x-www-form-urlencoded'])(
    'that needs no body may still say %s',
    async (type) => {
      const { app } = await setup()

      expect((await app.inject(post('', '/notes/1', type))).statusCode).toBe(200)
    },
  )

  test('is logged without its headers, query or body', async () => {
    const { app, log } = await setup()

    await app.inject({
      method: 'POST',
      url: '/notes?key=secret',
      headers: { authorization: 'Bearer secret' },
      body: { text: 'secret' },
    })

    expect(JSON.parse(log[0]!)).toMatchObject({ method: 'POST', path: '/notes', status: 200 })
    expect(log.join()).not.toContain('secret')
  })
})

describe('a failure in a route', () => {
  test.each([
    [new NoteExists(), { statusCode: 409 }],
    [new Problem(401, 'Who?'), { statusCode: 401, headers: { 'www-authenticate': 'Bearer' } }],
    [new Problem(503, 'Down.'), { statusCode: 503, headers: { 'retry-after': '1' } }],
  ])('that is known, %s, gets its status and headers', async (failure, response) => {
    const { app } = await setup({ failure })

    expect(await app.inject('/failure')).toMatchObject(response)
  })

  test('that is unknown tells the client nothing, and the log only its messages and stack', async () => {
    const cause = Object.assign(new Error('no such table'), { password: 'secret' })
    const failure = Object.assign(new Error('query failed', { cause }), { statusCode: 404 })
    const { app, log } = await setup({ failure })

    expect((await app.inject('/failure')).json()).toEqual({
      type: 'about:blank',
      title: 'Internal Server Error',
      status: 500,
      detail: 'The service failed. Its log has the cause.',
    })
    expect(JSON.parse(log[0]!)).toMatchObject({
      cause: ['Error: query failed', 'Error: no such table'],
      stack: failure.stack,
    })
    expect(log.join()).not.toContain('secret')
  })
})

describe('the open routes', () => {
  test('say that the process is healthy but not ready while a dependency is down', async () => {
    const { app } = await setup({ ready: () => Promise.reject(new Error('refused')) })

    expect((await app.inject('/healthz')).statusCode).toBe(200)
    expect((await app.inject('/readyz')).statusCode).toBe(503)
  })

  test('describe every route, its problems, and whether it needs a token', async () => {
    const { app } = await setup()

    expect((await app.inject('/openapi.json')).json()).toMatchObject({
      info: { title: 'notes', version: '1.0.0' },
      security: [{ bearer: [] }],
      paths: {
        '/healthz': { get: { security: [] } },
        '/notes': { post: { responses: { 422: { content: { 'application/problem+json': {} } } } } },
      },
    })
  })
})
