import { UsageError } from '@testlevels/runtime'
import { expect, test } from 'vitest'
import { parseArguments } from './parse-arguments.ts'

test('needs no arguments', () => {
  expect(parseArguments([])).toEqual({ command: 'get', timeoutMs: 5000, agree: 1, json: false })
})

test.each([
  [['ip.txt'], { file: 'ip.txt' }],
  [['./serve'], { command: 'get', file: './serve' }],
  [['-'], { file: undefined }],
  [['/dev/stdout'], { file: undefined }],
  [['-4'], { family: 4 }],
  [['ip.txt', '-6'], { family: 6 }],
  [['--provider', 'http://a', '--provider', 'http://b', 'ip.txt'], { providers: ['http://a', 'http://b'] }],
  [['--timeout', '250ms', '--agree', '2', '--json'], { timeoutMs: 250, agree: 2, json: true }],
  [['--watch', '5m', '--on-change', 'true'], { intervalMs: 300_000, onChange: 'true' }],
  [['ip.txt', '--on-change', 'true'], { intervalMs: undefined, onChange: 'true' }],
  [['--agree', '16'], { agree: 16 }],
  [['serve', '--port', '65535'], { port: 65_535 }],
  [['serve'], { command: 'serve', host: '127.0.0.1', port: 8080, trustProxy: false }],
  [['serve', '--host', '::', '--port', '0', '--trust-proxy'], { host: '::', port: 0, trustProxy: true }],
])('reads the arguments %j as %j', (args, settings) => {
  expect(parseArguments(args)).toMatchObject(settings)
})

test.each([
  [['-4', '-6'], 'give -4 or -6, not both'],
  [[''], 'the name of the file is empty'],
  [['a', 'b'], 'too many arguments'],
  [['--jsno'], "unknown option '--jsno'\n(Did you mean --json?)\nTry ipgetter --help"],
  [['--timeout', '5'], '--timeout takes a duration'],
  [['--watch', 'often'], '--watch takes a duration'],
  [['--agree', '0'], '--agree takes a whole number from 1 to 16'],
  [['--on-change', 'true'], '--on-change needs a file or --watch'],
  [['ip.txt', '--on-change', ' '], 'the command of --on-change is empty'],
  [
    ['https://me:secret@ip.example'],
    '"https://***@ip.example" is not a file; put --provider before each URL',
  ],
  [['--provder=https://me:secret@ip.example'], "unknown option '***@ip.example'"],
  [['help', 'me'], 'the only command is serve'],
  [['-4', 'serve'], 'serve comes first'],
  [['serve', '--json'], "unknown option '--json'"],
  [['serve', '--port', '65536'], '--port takes a whole number from 0 to 65535'],
  [['serve', '--host', ' '], '--host takes an address or a name'],
])('refuses the arguments %j as wrong usage', (args, message) => {
  expect(() => parseArguments(args)).toThrow(UsageError)
  expect(() => parseArguments(args)).toThrow(message)
})
