import { createServer, type Server } from 'node:http'

export function weatherService(temperatures: Map<string, number>): Server {
  return createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? '/', 'http://localhost')
    const city: string = searchParams.get('city') ?? ''
    if (pathname !== '/weather' || !temperatures.has(city)) return void response.writeHead(404).end()
    response.setHeader('Content-Type', 'application/json')
    response.end(JSON.stringify({ city, celsius: temperatures.get(city) }))
  })
}
