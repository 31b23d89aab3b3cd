import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { fetchCelsius } from './client.ts'
import { handlers } from './handlers.ts'

const server = setupServer(...handlers)
beforeAll(() => server.listen({ onUnhandledFrame: 'error' }))
afterEach(() => server.resetHandlers())
afterAll(() => server.close())

test('gives the temperature of a city', async () => {
  expect(await fetchCelsius('https://weather.example', 'Oslo')).toBe(4)
})

test('gives nothing for an unknown city', async () => {
  expect(await fetchCelsius('https://weather.example', 'Atlantis')).toBeUndefined()
})

test.each([
  ['an error status', () => HttpResponse.json({ celsius: 4 }, { status: 503 }), 'answered 503'],
  ['a missing field', () => HttpResponse.json({}), 'no temperature'],
  ['a field of the wrong type', () => HttpResponse.json({ celsius: 'warm' }), 'no temperature'],
  ['a web page', () => HttpResponse.html('<h1>Sign in</h1>'), 'not valid JSON'],
  ['a lost connection', () => HttpResponse.error(), 'fetch'],
])('fails on %s', async (_name, answer, message) => {
  server.use(http.get('https://weather.example/weather', answer))

  await expect(fetchCelsius('https://weather.example', 'Oslo')).rejects.toThrow(message)
})
