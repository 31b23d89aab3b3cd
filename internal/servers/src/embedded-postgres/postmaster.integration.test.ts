// A shell script stands in for Postgres, because the real one cannot be made to hang.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { FakeClock } from '@testlevels/runtime/testing'
import { CAN_SEE_PROCESSES, CANNOT_SEE_PROCESSES, isRunning as isAlive } from '@testlevels/harness/processes'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test, vi } from 'vitest'
import { startPostmaster } from './postmaster.ts'
import { listProcesses } from './list-processes.ts'

const status = (word: string) => String.raw`printf '%s\n\n\n\n\n\n\n%s   \n' $$ ${word} > postmaster.pid`
const OFTEN = { interval: 2 }

async function launch(script: string) {
  const [clock, folder] = [new FakeClock(), await scratchFolder()]
  writeFileSync(join(folder, 'postgres'), `#!/bin/sh\n${script}\nexec sleep 200`, { mode: 0o755 })
  const after = vi.spyOn(clock, 'after')
  const outcome = { state: 'starting' }
  const cluster = { folder: join(folder, 'cluster'), bin: folder, account: undefined, password: '' }
  mkdirSync(cluster.folder)
  const started = startPostmaster(cluster, {}, clock)
  started.then(
    () => (outcome.state = 'ready'),
    (error) => (outcome.state = error.message),
  )
  const pidFile = join(cluster.folder, 'postmaster.pid')
  await expect.poll(() => existsSync(pidFile) && readFileSync(pidFile, 'utf8'), OFTEN).toContain('\n')

  /** Jumps ahead, and waits until the start has looked at the server again. */
  async function pass(ms: number) {
    // A start that gives up sets a timer too, but a long one.
    const isPausing = () => clock.pendingTimers > 0 && after.mock.lastCall![0] < 1000
    const hasLooked = () => isPausing() || outcome.state !== 'starting'
    await expect.poll(hasLooked, OFTEN).toBe(true)
    clock.stall(ms)
    await clock.advance(0)
    await expect.poll(hasLooked, OFTEN).toBe(true)
  }
  const pid = Number.parseInt(readFileSync(pidFile, 'utf8'))
  const isRunning = () => isAlive(pid)
  return { clock, started, outcome, pass, pid, isRunning }
}

test('a start fails after 5 minutes, with the end of the log, and leaves no process', async () => {
  const { outcome, pass, isRunning } = await launch(`echo redo in progress; ${status('starting')}`)
  await pass(300_000)
  expect(outcome.state).toBe('starting')
  expect(isRunning()).toBe(true)

  await pass(10)

  await expect.poll(() => outcome.state, OFTEN).toBe('it did not come up.\nredo in progress')
  expect(isRunning()).toBe(false)
})

test('the server logs in English, and gets none of the service’s variables', async () => {
  const { outcome, pass } = await launch(`echo "LC_ALL=$LC_ALL VITEST=$VITEST"; ${status('starting')}`)

  await pass(300_010)

  await expect.poll(() => outcome.state, OFTEN).toBe('it did not come up.\nLC_ALL=C VITEST=')
})

test('a start fails at once when the server is killed', async () => {
  const { outcome, pass, pid, isRunning } = await launch(status('starting'))

  process.kill(pid, 'SIGKILL')
  await expect.poll(isRunning, OFTEN).toBe(false)
  await pass(10)

  await expect.poll(() => outcome.state, OFTEN).toMatch('it did not come up')
})

test('a server that does not stop is killed after 20 s', async () => {
  const { clock, started, pass, isRunning } = await launch(`trap '' INT; ${status('ready')}`)
  await pass(10)
  const stopped = (await started).stop()
  await clock.advance(19_999)
  expect(clock.pendingTimers).toBe(1)
  expect(isRunning()).toBe(true)

  await clock.advance(1)

  await stopped
  expect(isRunning()).toBe(false)
})

test('a server that stops leaves no timer', async () => {
  const { clock, started, pass } = await launch(status('ready'))
  await pass(10)

  await (await started).stop()

  expect(clock.pendingTimers).toBe(0)
})

test('a server that is detached runs on without its watchdog', async ({ skip }) => {
  skip(!CAN_SEE_PROCESSES, CANNOT_SEE_PROCESSES)
  const { started, pass, pid, isRunning } = await launch(status('ready'))
  await pass(10)
  const postmaster = await started
  onTestFinished(postmaster.stop)
  const watchdogs = () =>
    listProcesses()!.filter(({ command }) => command.trim().endsWith(`kill -INT ${pid}`))
  await expect.poll(watchdogs, OFTEN).toHaveLength(1)

  expect(postmaster.detach()).toBe(pid)

  await expect.poll(watchdogs, OFTEN).toEqual([])
  expect(isRunning()).toBe(true)
})
