import { expect, test } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { startMain } from '../../test/start-main.ts'

test('prints its version alone on stdout', async () => {
  expect(await startMain(['--version']).ended).toEqual({
    code: 0,
    stdout: `${manifest.version}\n`,
    stderr: '',
  })
})

test.each([
  ['--help', /^Usage: ipgetter .*\[file\]\n\nPrint your public IP address/],
  ['--help', /file +write the address here/],
  ['--help', /-4, --ipv4 +connect over IPv4/],
  ['--help', /-6, --ipv6 +connect over IPv6/],
  ['--help', /--provider <url> +ask this URL/],
  ['--help', /--timeout <duration> +the limit[^)]*"5s"\)/],
  ['--help', /--agree <n> +how many[^)]*"1"\)/],
  ['--help', /--json +print \{/],
  ['--help', /--watch <interval> +check again/],
  ['--help', /--on-change <command> +run this/],
  ['--help', /serve \[options\] +Tell callers/],
  ['serve --help', /--host <host> +the address[^)]*"127.0.0.1"\)/],
  ['serve --help', /--port <port> +the port[^)]*"8080"\)/],
  ['serve --help', /--trust-proxy +take the caller/],
])('answers "%s" with %s', async (line, text) => {
  expect(await startMain(line.split(' ')).ended).toEqual({
    code: 0,
    stdout: expect.stringMatching(text),
    stderr: '',
  })
})

test.each([
  [['--nope'], "unknown option '--nope'\nTry ipgetter --help"],
  [['--provider', 'ftp://ip.example'], 'a provider is an http:// or https:// URL, not "ftp://ip.example"'],
  [
    ['--watch', '5m', '--provider', 'ip.example'],
    'a provider is an http:// or https:// URL, not "ip.example"',
  ],
  [['--timeout', '577h'], '--timeout must be from 1ms to 576h, not "577h"'],
  [['--watch', '0s'], '--watch must be from 1ms to 576h, not "0s"'],
])('exits 2 on %j', async (args, message) => {
  expect(await startMain(args).ended).toEqual({ code: 2, stdout: '', stderr: `ipgetter: ${message}\n` })
})
