import { http, type HttpHandler, HttpResponse } from 'msw'

export const handlers: HttpHandler[] = [
  http.get('https://weather.example/weather', ({ request }) => {
    if (request.headers.get('Accept') !== 'application/json') return new HttpResponse(null, { status: 406 })
    if (new URL(request.url).searchParams.get('city') !== 'Oslo')
      return new HttpResponse(null, { status: 404 })
    return HttpResponse.json({ celsius: 4 })
  }),
]
