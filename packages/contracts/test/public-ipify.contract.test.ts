import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { CLOSED_PORT, listen, serveHttp } from '@testlevels/harness/loopback'
import { runProgram } from '@testlevels/harness/run-program'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { createIpifyServer } from '@testlevels/ipgetter'
import { expect, test } from 'vitest'

const SCRIPT = join(import.meta.dirname, '../scripts/verify-public-ipify.ts')
const CLOSED = `http://127.0.0.1:${CLOSED_PORT}`

test('passes a server that answers as ipify does, by the interactions that need no state, and past any proxy', async () => {
  const hosts = new Set<unknown>()
  const server = createIpifyServer().on('request', ({ headers }) => hosts.add(headers.host))
  const url = `http://127.0.0.1:${await listen(server)}`

  const exit = await runProgram([SCRIPT, '--', url], { env: { HTTP_PROXY: CLOSED, all_proxy: CLOSED } })

  expect(exit).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(`${url} passed: a request for JSON; a request for text\n`),
  })
  expect([...hosts]).toEqual([new URL(url).host])
})

test('fails a server that has renamed the field, says where, and leaves no temporary file', async () => {
  const url = await serveHttp((_request, response) =>
    response.setHeader('content-type', 'application/json').end('{"address":"203.0.113.7"}'),
  )
  const TMPDIR = await scratchFolder()

  const exit = await runProgram([SCRIPT, url], { env: { TMPDIR } })

  expect(exit).toMatchObject({ code: 1, stdout: expect.stringContaining('missing the following keys: ip') })
  expect(await readdir(TMPDIR)).toEqual([])
})

test('exits 1 for a server that it cannot reach', async () => {
  expect(await runProgram([SCRIPT, CLOSED])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`Cannot reach ${CLOSED}: connect ECONNREFUSED`),
  })
})

test('exits 2 for a second URL', async () => {
  expect(await runProgram([SCRIPT, CLOSED, CLOSED])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Give one base URL at most'),
  })
})
