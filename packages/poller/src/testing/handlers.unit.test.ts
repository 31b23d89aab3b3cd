import { getResponse, type HttpHandler } from 'msw'
import { expect, test } from 'vitest'
import { answering, redirecting } from './handlers.ts'

const APP = 'http://app.test'
const ask = (handler: HttpHandler, method: string) => getResponse([handler], new Request(APP, { method }))

test('`answering` gives its statuses in turn to any method, and then keeps to the last', async () => {
  const handler = answering(APP, 503, 500, 204)
  const statuses: unknown[] = []

  for (const method of ['GET', 'POST', 'HEAD', 'GET', 'GET'])
    statuses.push((await ask(handler, method))?.status)

  expect(statuses).toEqual([503, 500, 204, 204, 204])
})

test.each([
  [undefined, 302],
  [308, 308],
])('`redirecting` with the status %s answers %d to any method', async (given, status) => {
  const response = await ask(redirecting(APP, '/next', given), 'POST')

  expect(response?.status).toBe(status)
  expect(response?.headers.get('location')).toBe('/next')
})
