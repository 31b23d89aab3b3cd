import { UsageError } from '@testlevels/runtime'
import { expect, test } from 'vitest'
import { parseCommand } from './parse-command.ts'

test.each([
  ['watch --interval 2s', { intervalMs: 2000 }],
  ['watch --timeout=250ms', { timeoutMs: 250 }],
  ['watch --count 1', { count: 1 }],
  ['watch --count 1000000000', { count: 1_000_000_000 }],
  ['wait --deadline 2m', { deadlineMs: 120_000 }],
  ['wait --down', { down: true }],
  ['wait --method HEAD', { method: 'HEAD' }],
  ['wait --header Referer:http://a.test', { headers: { referer: 'http://a.test' } }],
  [
    'wait --header A:1 --header a:2 --header Cookie:x --header cookie:y',
    { headers: { a: '1, 2', cookie: 'x; y' } },
  ],
  ['wait --status 200-299 --status 301', { status: '200-299,301' }],
  ['wait --contains ready', { contains: 'ready' }],
  ['wait --no-follow', { follow: false }],
  ['wait --insecure', { insecure: true }],
])('reads "%s", and sets nothing else', (line, options) => {
  expect(parseCommand(line.split(' '))).toEqual(
    expect.objectContaining({ options: { follow: true, ...options } }),
  )
})

test('takes targets, files and flags in any order', () => {
  const command = parseCommand(['--json', 'watch', 'a.test', '--file', 'one', 'b.test', '--file', '-'])

  expect(command).toMatchObject({
    name: 'watch',
    urls: ['a.test', 'b.test'],
    files: ['one', '-'],
    json: true,
  })
})

test.each([
  ['wait -h', 'help'],
  ['help', 'help'],
])('reads "%s" as a request for the %s', (line, name) => {
  expect(parseCommand(line.split(' '))).toEqual({ name })
})

test.each([
  ['app.test', 'start with watch or wait'],
  ['wait --nope', "Unknown option '--nope'\nSee poller --help"],
  ['wait --deadline', '--deadline'],
  ['wait --interval 5', '--interval takes a duration'],
  ['watch --count 0', '--count takes a whole number'],
  ['wait --count 1', '--count goes with watch, not with wait'],
  ['wait --json', '--json goes with watch'],
  ['watch --down', '--down goes with wait'],
  ['watch --deadline 1s', '--deadline goes with wait'],
  ['wait --contains a --contains b', '--contains can be given only once'],
])('refuses "%s" as wrong usage', (line, message) => {
  expect(() => parseCommand(line.split(' '))).toThrow(UsageError)
  expect(() => parseCommand(line.split(' '))).toThrow(message)
})

test('leaves out the spaces around the name and the value of a header', () => {
  expect(parseCommand(['wait', '--header', ' Accept : text/html '])).toMatchObject({
    options: { headers: { accept: 'text/html' } },
  })
})

test('does not repeat a header that has no colon, for it may be a token', () => {
  expect(() => parseCommand(['wait', '--header', 'Bearer secret'])).toThrow(
    new UsageError("--header takes a name, a colon and a value, as in 'Accept: text/html'"),
  )
})
