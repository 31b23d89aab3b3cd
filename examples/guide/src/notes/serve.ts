import { readFileSync } from 'node:fs'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'

const page: string = readFileSync(new URL('page.html', import.meta.url), 'utf8')
const server: Server = createServer((_request, response) => {
  response.setHeader('Content-Type', 'text/html; charset=utf-8').end(page)
})

server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`)
})
process.on('SIGTERM', () => server.close())
