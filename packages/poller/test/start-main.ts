import { FakeClock } from '@testlevels/runtime/testing'
import { FakeProcess } from '@testlevels/harness/fake-process'
import { type Mock, vi } from 'vitest'
import { main, type PollerHost } from '../src/cli/main.ts'

interface Run {
  host: FakeProcess & { exit: Mock }
  clock: FakeClock
  ended: Promise<FakeProcess['outcome']>
}

/** Starts the program in this process. `prepare` can change the process first, say to give it a terminal. */
export function startMain(args: string[], prepare?: (host: FakeProcess) => unknown): Run {
  const host: Run['host'] = Object.assign(new FakeProcess(args), { exit: vi.fn() })
  const clock = new FakeClock()
  prepare?.(host)
  const done: Promise<void> = main(host as unknown as PollerHost, { clock, isInForeground: () => true })
  return { host, clock, ended: done.then(() => host.outcome) }
}

/** Runs the program to its end, with its clock moved on by `ms`. */
export async function runFor(ms: number, ...start: Parameters<typeof startMain>): Run['ended'] {
  const { clock, ended } = startMain(...start)
  await clock.advance(ms)
  return ended
}
