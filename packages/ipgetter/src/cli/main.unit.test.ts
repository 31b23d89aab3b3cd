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
  ['--help', /^Usage: ipgetter .*\[file\].*--provider <url>.*Examples:\n  ipgetter  .*Exit codes/s],
  ['help', /^Usage: ipgetter .*\[file\]/],
  ['serve --help', /^Usage: ipgetter serve.*--port <port>.*Examples:\n  ipgetter serve/s],
])('prints the help on stdout for "%s", and exits 0', async (line, help) => {
  expect(await startMain(line.split(' ')).ended).toEqual({
    code: 0,
    stdout: expect.stringMatching(help),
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
])('exits 2 on %j', async (args, message) => {
  expect(await startMain(args).ended).toEqual({ code: 2, stdout: '', stderr: `ipgetter: ${message}\n` })
})
