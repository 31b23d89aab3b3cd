import { LineWriter } from '@testlevels/runtime'
import { FakeProcess } from '@testlevels/harness/fake-process'
import { expect, test } from 'vitest'
import { API, APP, fakes } from '../../test/job-setup.ts'
import { parseCommand, type PollCommand } from './parse-command.ts'
import { runWait } from './run-wait.ts'

function startWait(...args: string[]) {
  const doubles = fakes()
  const host = new FakeProcess([])
  const command = parseCommand(['wait', ...args]) as PollCommand
  command.options.poller = doubles.poller
  const context = {
    output: new LineWriter(host.stdout),
    stderr: host.stderr,
    signals: host,
    clock: doubles.clock,
  }
  const outcome = runWait(command, { ...context, stop: doubles.stop.signal }).catch(
    (error: Error) => error.message,
  )
  return { ...doubles, stdout: host.stdout, outcome }
}

test('prints one line for each target, however many checks it took', async () => {
  const { clock, poller, stdout, outcome } = startWait(APP, API)
  poller.set(APP, { status: 503 })
  await clock.advance(250)

  poller.set(APP, { status: 204 })
  await clock.advance(50)

  expect(await outcome).toBe(0)
  expect(stdout.text).toBe(`${APP} -- 204 No Content\n${API} -- 200 OK\n`)
})

test.each([
  [[], [0, 100, 200, 300]],
  [
    ['--interval', '150ms'],
    [0, 150, 300],
  ],
])('with the flags %j, checks at %j', async (flags, times) => {
  const { clock, starts } = startWait('down.test', ...flags)

  await clock.advance(300)

  expect(starts()).toEqual(times)
})

test('gives a check 10 s, and the whole wait 60 s', async () => {
  const { clock, poller, outcome } = startWait(APP)
  poller.set(APP, 'hang')

  await clock.advance(60_000)

  expect(await outcome).toBe(`not up after 1m:\n  ${APP} -- Error trying to get state: timeout after 10s`)
})
