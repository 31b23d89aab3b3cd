import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { fetchAddress } from './fetch-address.ts'

const url = 'https://ip.example/address'

const server = setupServer()
beforeAll(() => server.listen({ onUnhandledFrame: 'error' }))
afterEach(() => server.resetHandlers())
afterAll(() => server.close())

test('returns the address that the provider sees', async () => {
  server.use(http.get(url, () => HttpResponse.json({ ip: '203.0.113.7' })))

  expect(await fetchAddress('my-key')).toBe('203.0.113.7')
})

test.todo('sends the key')

// Go on with the README's other rules.
