import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { serveHttp } from '@testlevels/harness/loopback'
import { runProgram, startProgram } from '@testlevels/harness/run-program'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'
import { CERTIFICATE, serveHttps } from './serve-https.ts'

const CLI = join(import.meta.dirname, '../dist/cli.js')
const WATCH = [CLI, 'watch', '--interval', '10ms', '--timeout', '1h']

async function targetsFile(origin: string, length: number) {
  const path = join(await scratchFolder(), 'targets.txt')
  await writeFile(path, Array.from({ length }, (_, index) => `${origin}/${index}`).join('\n'))
  return path
}

test('stays alive while SIGUSR2 has suspended it, and resumes on the next', async () => {
  const poller = startProgram([...WATCH, await serveHttp((_, response) => response.end())])
  await poller.waitFor(/200 OK/)

  poller.child.kill('SIGUSR2')
  await poller.waitFor(/suspended/, 'stderr')
  poller.child.kill('SIGUSR2')
  await poller.waitFor(/resumed/, 'stderr')

  expect(poller.stderr).toBe('suspended\nresumed\n')
})

test('prints its summary and exits on Ctrl-C, with a check in flight', async () => {
  const origin = await serveHttp(() => poller.child.kill('SIGINT'))
  const poller = startProgram([...WATCH, origin])

  expect(await poller.exited).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('Summary: 0 up, 0 down, 1 not checked'),
  })
})

test('exits quietly when the reader of its output leaves, as `head` does', async () => {
  const poller = startProgram([...WATCH, await serveHttp((_, response) => response.end())])
  await poller.waitFor(/200 OK/)

  poller.child.stdout.destroy()

  expect(await poller.exited).toMatchObject({ code: 0, stderr: '' })
})

test('finds every target up when there are more of them than it may open files', async () => {
  const origin = await serveHttp((_, response) => response.end())
  const file = await targetsFile(origin, 200)
  const args = [...WATCH, '--file', file, '--count', '1', '--interval', '1ms']

  const exit = await runProgram(['-c', 'ulimit -n 100 && exec "$0" "$@"', process.execPath, ...args], {
    command: 'sh',
  })

  expect(exit).toMatchObject({ code: 0, stderr: expect.stringMatching(/^Summary: 200 up, 0 down/) })
})

test.each([
  ['localhost', '200 OK'],
  ['127.0.0.1', 'certificate not accepted (ERR_TLS_CERT_ALTNAME_INVALID)'],
])('with a certificate for localhost in NODE_EXTRA_CA_CERTS, says of %s: %s', async (host, result) => {
  const url = `https://${host}:${await serveHttps((_, response) => response.end())}`
  const env = { NODE_EXTRA_CA_CERTS: CERTIFICATE }

  const { stdout } = await runProgram([...WATCH, url, '--count', '1'], { env })

  expect(stdout).toContain(result)
})

test("keeps V8's space for new objects small when it has 1,000 targets", async () => {
  const origin = await serveHttp(() => poller.child.kill('SIGINT'))
  const file = await targetsFile(origin, 1000)
  const probe = join(import.meta.dirname, 'fixtures/print-new-space.cjs')
  const poller = startProgram(['--require', probe, CLI, 'watch', '--file', file, '--interval', '1h'])

  const { stderr } = await poller.exited

  // It is about 2 MiB, and grows to 32 when V8 is left to itself.
  expect(Number(/new space: ([\d.]+) MiB/.exec(stderr)?.[1])).toBeLessThanOrEqual(8)
})
