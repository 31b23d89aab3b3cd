import { createServer } from 'node:net'
import { listen } from '@testlevels/harness/loopback'
import { expect, onTestFinished, test } from 'vitest'
import { parseArguments, type ServeRequest } from './parse-arguments.ts'
import { serve } from './serve.ts'

/** Runs `ipgetter serve` in this process for the length of the test, and resolves with its origin. */
function start(args: string[]) {
  const stop = new AbortController()
  onTestFinished(() => stop.abort())
  const request = parseArguments(['serve', ...args]) as ServeRequest
  return new Promise<string>((resolve, reject) => {
    const output = { result: (line: string) => resolve(line.replace('listening on ', '')), message: () => {} }
    serve(request, { env: {}, output, signal: stop.signal }).catch(reject)
  })
}

test.each([
  [[], '127.0.0.1'],
  [['--trust-proxy'], '203.0.113.7'],
])('with the flags %j, answers a forwarded request with %s', async (flags, ip) => {
  const origin = await start(['--port', '0', ...flags])

  const response = await fetch(origin, { headers: { 'x-forwarded-for': '203.0.113.7' } })

  expect(await response.text()).toBe(ip)
})

test('says what to do when the port is taken', async () => {
  const port = await listen(createServer())

  await expect(start(['--port', `${port}`])).rejects.toThrow(
    `cannot listen on 127.0.0.1:${port}: the port is in use; choose another with --port`,
  )
})
