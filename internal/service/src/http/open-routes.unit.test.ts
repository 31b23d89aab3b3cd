import { describe, expect, test, vi } from 'vitest'
import { notesApp } from '../../test/http/notes-app.ts'

test.each(['/healthz', '/readyz'])('%s says ok, and needs no token', async (url) => {
  const { app } = await notesApp()

  expect(await app.inject(url)).toMatchObject({ statusCode: 200, body: '{"status":"ok"}' })
})

test('the process is healthy but not ready while a dependency is down, and only the log says why', async () => {
  const { app, log } = await notesApp({ ready: () => Promise.reject(new Error('refused')) })

  expect((await app.inject('/healthz')).statusCode).toBe(200)
  expect((await app.inject('/readyz')).json()).toMatchObject({
    status: 503,
    detail: 'A dependency is down. The log has the cause.',
  })
  expect(log.join()).toContain('Error: refused')
})

test('each request to /readyz asks again', async () => {
  const ready = vi.fn(async () => {})
  const { app } = await notesApp({ ready })
  await app.inject('/readyz')

  ready.mockRejectedValueOnce(new Error('refused'))

  expect((await app.inject('/readyz')).statusCode).toBe(503)
  expect((await app.inject('/readyz')).statusCode).toBe(200)
})

describe('the OpenAPI document', () => {
  async function readDocument() {
    const { app } = await notesApp()
    return (await app.inject('/openapi.json')).json()
  }

  test('is of version 3.1, names the service, and asks for a bearer token', async () => {
    expect(await readDocument()).toMatchObject({
      openapi: '3.1.0',
      info: { title: 'notes', version: '1.0.0' },
      security: [{ bearer: [] }],
      components: { securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } },
    })
  })

  test.each([
    ['/healthz', 'health', ['200']],
    ['/readyz', 'readiness', ['200', '503']],
    ['/openapi.json', 'openapi', ['200']],
  ])('describes %s as open to all', async (path, operationId, statuses) => {
    const { get } = (await readDocument()).paths[path]

    expect(get).toMatchObject({ operationId, security: [] })
    expect(Object.keys(get.responses)).toEqual(statuses)
  })

  test("describes a route's problems", async () => {
    const { responses } = (await readDocument()).paths['/notes'].post

    expect(responses[422].content['application/problem+json'].schema).toMatchObject({
      required: ['type', 'title', 'status', 'detail'],
      properties: { errors: { items: { required: ['field', 'message'] } } },
    })
  })

  test("names a proxy's sub-path as the server, for that request alone", async () => {
    const { app } = await notesApp()

    const proxied = await app.inject({ url: '/openapi.json', headers: { 'x-forwarded-prefix': '/app' } })
    const direct = await app.inject('/openapi.json')

    expect(proxied.json().servers).toEqual([{ url: '/app' }])
    expect(direct.json().servers).toBeUndefined()
  })
})
