import { stubNetwork } from '@testlevels/harness/stub-network'
import { http, HttpResponse } from 'msw'
import { expect, test } from 'vitest'
import { fetchCelsius } from './client.ts'

const server = stubNetwork()

test('asks once, with the whole name of the city', async () => {
  const cities: unknown[] = []
  server.use(
    http.get('https://weather.example/weather', ({ request }) => {
      cities.push(new URL(request.url).searchParams.get('city'))
      return HttpResponse.json({ celsius: 9 })
    }),
  )

  await fetchCelsius('https://weather.example', 'Brighton & Hove')

  expect(cities).toEqual(['Brighton & Hove'])
})
