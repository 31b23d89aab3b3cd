import { randomUUID } from 'node:crypto'
import { FakeClock } from '@testlevels/runtime/testing'
import { describe, expect, test, vi } from 'vitest'
import { isolateCleanUp, isRunning, startIdle } from '../../test/own-processes.ts'
import { endProcesses, signalProcess } from './processes.ts'

describe.runIf(process.platform === 'linux')('ending processes', () => {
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
    const stubborn = await startIdle({ RUN }, 'trap "" TERM;')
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

test.each([
  { whose: "another user's process", is: 'running', code: 'EPERM' },
  { whose: 'a process that does not exist', is: 'ended', code: 'ESRCH' },
])('$whose counts as $is', ({ code, is }) => {
  using _kill = vi.spyOn(process, 'kill').mockImplementation(() => {
    throw Object.assign(new Error(code), { code })
  })

  expect(signalProcess(123, 0)).toBe(is === 'running')
})
