import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { CLOSED_PORT, serveHttp } from '@testlevels/harness/loopback'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'
import { ipgetter } from './ipgetter-program.ts'
import { CERTIFICATE, selfSignedProvider } from './self-signed-provider.ts'

const IP = '203.0.113.7'
const answering = (body: string) => serveHttp((_request, response) => response.end(body))
const hanging = () => serveHttp(() => {})

async function stuckDns() {
  const pipe = join(await scratchFolder(), 'silent')
  execFileSync('mkfifo', [pipe])
  return { url: `http://stuck.localhost:${CLOSED_PORT}`, env: { SILENT_PIPE: pipe } }
}

test('prints the address from a provider over HTTPS', async () => {
  const url = await selfSignedProvider(IP)

  const exit = await ipgetter([url], [], { NODE_EXTRA_CA_CERTS: CERTIFICATE }).exited

  expect(exit).toMatchObject({ code: 0, stdout: `${IP}\n`, stderr: '' })
})

test('exits at the timeout when providers hang in DNS, before their headers and after them', async () => {
  const stuck = await stuckDns()
  const halfway = await serveHttp((_request, response) => response.write(IP))

  // With --agree 3, all three are asked at the start.
  const flags = ['--agree', '3', '--timeout', '500ms']
  const { code, stderr } = await ipgetter([stuck.url, await hanging(), halfway], flags, stuck.env).exited

  expect(code).toBe(1)
  expect(stderr.match(/timed out after 500ms/g)).toHaveLength(3)
})

test('exits as soon as one provider answers, though the others still hang', async () => {
  const stuck = await stuckDns()

  const exit = await ipgetter([stuck.url, await hanging(), await answering(IP)], [], stuck.env).exited

  expect(exit).toMatchObject({ code: 0, stdout: `${IP}\n` })
})

test('runs --on-change once the file is current, and sends its output to stderr', async () => {
  const file = join(await scratchFolder(), 'ip.txt')
  const args = [file, '--on-change', 'cat "$FILE"; echo ! >&2']

  const exit = await ipgetter([await answering(IP)], args, { FILE: file }).exited

  expect(exit).toMatchObject({ code: 0, stdout: '', stderr: `${IP}!\n` })
})

test('ignores HTTP_PROXY and HTTPS_PROXY, even where Node.js is told to use them', async () => {
  const proxy = await answering('198.51.100.1')
  const env = {
    HTTP_PROXY: proxy,
    HTTPS_PROXY: proxy,
    NODE_USE_ENV_PROXY: '1',
    NODE_EXTRA_CA_CERTS: CERTIFICATE,
  }

  const exit = await ipgetter([await answering(IP), await selfSignedProvider(IP)], ['--agree', '2'], env)
    .exited

  expect(exit).toMatchObject({ code: 0, stdout: `${IP}\n` })
})

test('exits 2 on wrong usage, with no stack trace', async () => {
  const url = `http://127.0.0.1:${CLOSED_PORT}`

  expect(await ipgetter([url, url], ['--agree', '2']).exited).toMatchObject({
    code: 2,
    stderr: 'ipgetter: agree must be from 1 to the number of different providers (1), not 2\n',
  })
})
