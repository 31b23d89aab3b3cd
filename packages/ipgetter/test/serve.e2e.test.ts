import { expect, test } from 'vitest'
import { ipgetter, ipgetterServe } from './ipgetter-program.ts'

const LISTENING = /^listening on (http:\/\/127\.0\.0\.1:\d+)\n/

test('serves as a provider for ipgetter itself', async () => {
  const [, origin = ''] = await ipgetterServe(['--port', '0']).waitFor(LISTENING)

  expect(await ipgetter([origin]).exited).toMatchObject({ code: 0, stdout: '127.0.0.1\n' })
})

test('exits 0 on Ctrl-C, though a client has kept its connection', async () => {
  const server = ipgetterServe(['--port', '0'])
  const [, origin = ''] = await server.waitFor(LISTENING)
  await fetch(origin)

  expect(await server.stop('SIGINT')).toMatchObject({ code: 0, stderr: '' })
})
