// An end-to-end test. It starts the built command as a process, against a real server on a loopback port.
// It proves what a shell script sees: the exit code, the output, and that the process ends.
// It is too slow to try every case: the unit tests beside the source do that.
import { join } from 'node:path'
import { serveHttp } from '@testlevels/harness/loopback'
import { runProgram, startProgram } from '@testlevels/harness/run-program'
import { expect, test } from 'vitest'

const CLI = join(import.meta.dirname, '../dist/cli.js')

// These limits outlast the test, so a timer or a socket that kept the process alive would fail it.
const PATIENT = ['--timeout', '1h', '--deadline', '1h']

test('exits 0 as soon as the server is up, though the body of its answer never ends', async () => {
  const origin = await serveHttp((_, response) => response.write('more'))

  const exit = await runProgram([CLI, 'wait', origin, ...PATIENT])

  expect(exit).toMatchObject({ code: 0, stdout: `${origin} -- 200 OK\n`, stderr: '' })
})

test('exits 1 at a deadline that passes in the middle of a check', async () => {
  const origin = await serveHttp(() => {})

  const exit = await runProgram([CLI, 'wait', origin, '--timeout', '1h', '--deadline', '100ms'])

  expect(exit).toMatchObject({
    code: 1,
    stdout: '',
    stderr: `poller: not up after 100ms:\n  ${origin} -- no answer yet\n`,
  })
})

test('reads the targets from standard input', async () => {
  const origin = await serveHttp((_, response) => response.end())
  const poller = startProgram([CLI, 'wait', '--file', '-', ...PATIENT])

  poller.child.stdin.end(`${origin}\n`)

  expect(await poller.exited).toMatchObject({ code: 0, stdout: `${origin} -- 200 OK\n` })
})

test('exits 1 when it is stopped early, so that `poller wait && next` does not go on', async () => {
  const origin = await serveHttp(() => poller.child.kill('SIGINT'))
  const poller = startProgram([CLI, 'wait', origin, ...PATIENT])

  expect(await poller.exited).toMatchObject({
    code: 1,
    stderr: 'poller: stopped before the targets were ready\n',
  })
})

test('exits 2 on wrong usage, with no stack trace', async () => {
  expect(await runProgram([CLI, 'wait', 'ftp://localhost'])).toMatchObject({
    code: 2,
    stderr: 'poller: "ftp://localhost" must start with http://, https://, tcp://, postgres:// or redis://\n',
  })
})

test.each([
  ['wait', ...PATIENT],
  ['watch', '--count', '1', '--timeout', '1h'],
])('%s ignores HTTP_PROXY, even where Node.js is told to use it', async (...command) => {
  const origin = await serveHttp((_, response) => response.end())
  const proxy = await serveHttp((_, response) => response.writeHead(204).end())
  const env = { HTTP_PROXY: proxy, NODE_USE_ENV_PROXY: '1' }

  const { stdout } = await runProgram([CLI, ...command, origin], { env })

  expect(stdout).toBe(`${origin} -- 200 OK\n`)
})
