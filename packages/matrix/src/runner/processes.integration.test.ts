import { randomUUID } from 'node:crypto'
import { CAN_SEE_PROCESSES, CANNOT_SEE_PROCESSES, isRunning } from '@testlevels/harness/processes'
import { FakeClock } from '@testlevels/runtime/testing'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { isolateCleanUp, startIdle } from '../../test/own-processes.ts'
import { endProcesses, signalProcess } from './processes.ts'

describe('ending processes', () => {
  beforeEach(({ skip }) => skip(!CAN_SEE_PROCESSES, CANNOT_SEE_PROCESSES))

  test('reaches the groups and whatever has the variable, and nothing else', async () => {
    const { strangers } = await isolateCleanUp()
    const RUN = randomUUID()
    const [grouped, marked, other] = [
      await startIdle(),
      await startIdle({ RUN }),
      await startIdle({ RUN: 'other' }),
    ]

    await endProcesses([grouped.pid], `RUN=${RUN}`)

    expect(strangers).toEqual([])
    expect(await grouped.ended).toBe('SIGTERM')
    expect(await marked.ended).toBe('SIGTERM')
    expect(isRunning(other.pid)).toBe(true)
  })

  test('kills one that has not ended after two seconds', async () => {
    const { kill } = await isolateCleanUp()
    const [RUN, clock] = [randomUUID(), new FakeClock()]
    const stubborn = await startIdle({ RUN }, "process.on('SIGTERM', () => {})")
    void endProcesses([], `RUN=${RUN}`, clock)

    clock.stall(1980)
    await clock.advance(0)
    expect(kill).not.toHaveBeenCalledWith(stubborn.pid, 'SIGKILL')
    await clock.advance(20)
    expect(await stubborn.ended).toBe('SIGKILL')
  })

  test('does not wait when nothing is left', async () => {
    await isolateCleanUp()
    const clock = new FakeClock()

    void endProcesses([], `RUN=${randomUUID()}`, clock)

    expect(clock.pendingTimers).toBe(0)
  })
})

test('gives a group the time to clean up, and sends nothing more to a process that has ended', async () => {
  const { kill } = await isolateCleanUp()
  const RUN = randomUUID()
  const slow = await startIdle({ RUN }, "process.on('SIGTERM', () => setTimeout(process.exit, 100))")

  await endProcesses([slow.pid], `RUN=${RUN}`)

  expect(await slow.ended).toBeNull()
  expect(kill).not.toHaveBeenCalledWith(slow.pid, 'SIGKILL')
})

test.each([
  { whose: "another user's process", is: 'running', code: 'EPERM' },
  { whose: 'a process that does not exist', is: 'ended', code: 'ESRCH' },
])('$whose counts as $is', ({ code, is }) => {
  using _kill = vi.spyOn(process, 'kill').mockImplementation(() => {
    throw Object.assign(new Error(code), { code })
  })

  expect(signalProcess(123, 0)).toBe(is === 'running')
})
