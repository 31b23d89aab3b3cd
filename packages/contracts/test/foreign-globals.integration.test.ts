import { http } from 'msw'
import { setupServer } from 'msw/node'
import { beforeEach, expect, test, vi } from 'vitest'
import { verifyDouble, watchDouble } from '../src/index.ts'
import { json, USER } from './sample-api.ts'

// jsdom replaces some of Node's globals with classes of its own. These differ from Node's as those do.

class UrlWithoutParse extends URL {
  static override parse = undefined as never
}

/** Node's `Request` refuses its signal. */
class ForeignAbortController {
  readonly signal = Object.assign(new EventTarget(), { aborted: false })
  abort() {}
}

beforeEach(() => {
  vi.stubGlobal('URL', UrlWithoutParse)
  vi.stubGlobal('AbortController', ForeignAbortController)
  return () => vi.unstubAllGlobals()
})

const origin = 'http://127.0.0.1:2'
const openapi = {
  openapi: '3.1.0',
  servers: [{ url: origin }],
  paths: { '/me': { get: { responses: { 200: json({ $ref: '#user' }) } } } },
  components: { schemas: { User: { ...USER, $anchor: 'user' } } },
}

test('verifyDouble checks a handler', async () => {
  const handlers = [http.get(`${origin}/me`, () => Response.json({ id: 1, name: 'Ada' }))]

  const { documents } = await verifyDouble({ openapi, origin, handlers })

  expect(documents).toMatchObject([{ interactions: [{ status: 'passed' }] }])
})

test('watchDouble starts', async () => {
  const watch = await watchDouble(setupServer(), { openapi, origin })

  expect(await watch.verify()).toMatchObject({ documents: [{ interactions: [] }] })
})
