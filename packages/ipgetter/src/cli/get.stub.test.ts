import { stubNetwork } from '@testlevels/harness/stub-network'
import { http, HttpResponse } from 'msw'
import { expect, test } from 'vitest'
import { failureHandlers, ipifyHandlers } from '../testing.ts'
import type { GetRequest } from './get-request.ts'
import { get } from './get.ts'
import { parseArguments } from './parse-arguments.ts'

const network = stubNetwork()
const FIRST = 'https://first.localhost/'
const SECOND = 'https://second.localhost/'

/** Runs the command in this process, and resolves with the lines of its stdout. */
async function run(args: string[]) {
  const { signal } = new AbortController()
  const stdout: string[] = []
  const output = { result: (line: string) => stdout.push(line), message: () => {} }
  await get(parseArguments(['--timeout', '25s', ...args]) as GetRequest, { env: {}, output, signal })
  return stdout
}

test('prints a report under --json', async () => {
  network.use(...ipifyHandlers({ origin: FIRST }))

  expect(await run(['--provider', FIRST, '--json'])).toEqual([
    '{"ip":"203.0.113.7","family":4,"previous":null,"changed":true}',
  ])
})

test('refuses an IPv4 address under -6', async () => {
  network.use(...ipifyHandlers({ origin: FIRST }))

  await expect(run(['--provider', FIRST, '-6'])).rejects.toThrow('which is not an IPv6 address')
})

test('fails under --agree 2 when the two providers disagree', async () => {
  network.use(...ipifyHandlers({ origin: FIRST }), ...ipifyHandlers({ origin: SECOND, ip: '198.51.100.1' }))

  await expect(run(['--provider', FIRST, '--provider', SECOND, '--agree', '2'])).rejects.toThrow(
    'fewer than 2 providers agree',
  )
})

test('names a provider that failed without its password and query', async () => {
  network.use(...failureHandlers('empty'))

  await expect(run(['--provider', 'https://me:secret@first.localhost/?token=secret'])).rejects.toMatchObject({
    message: `no provider gave an address\n  ${FIRST}: answered with an empty body`,
  })
})

/** Watches a provider that gives these answers in turn, and resolves with the lines of stderr. */
async function messagesOfWatch(answers: string[]) {
  const stop = new AbortController()
  network.use(
    http.get(FIRST, () => {
      if (answers.length === 0) stop.abort()
      return HttpResponse.text(answers.shift())
    }),
  )
  const stderr: string[] = []
  const output = { result: () => {}, message: (line: string) => stderr.push(line) }
  const request = parseArguments(['--provider', FIRST, '--watch', '1ms', '--timeout', '25s']) as GetRequest
  await get(request, { env: {}, output, signal: stop.signal })
  return stderr
}

test('says in one line that a watch works again, though the address is the same', async () => {
  expect(await messagesOfWatch(['203.0.113.7', '', '203.0.113.7', '203.0.113.7'])).toEqual([
    expect.stringContaining('no provider gave an address'),
    'ipgetter: working again after 1 failed check',
  ])
})

test('warns once when a private address replaces a public one', async () => {
  expect(await messagesOfWatch(['203.0.113.7', '10.0.0.1', '10.0.0.1'])).toEqual([
    `ipgetter: warning: ${FIRST} answered 10.0.0.1, a private address, which replaces the public 203.0.113.7`,
  ])
})
