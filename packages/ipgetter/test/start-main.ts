import { FakeClock } from '@testlevels/runtime/testing'
import { FakeProcess } from '@testlevels/harness/fake-process'
import { onTestFinished } from 'vitest'
import type { Resolve } from '../src/adapters/socket-lookup.ts'
import { main } from '../src/cli/main.ts'

interface Run {
  host: FakeProcess
  clock: FakeClock
  ended: Promise<FakeProcess['outcome']>
}

// With this resolver, no mistake can send a test to a public provider.
const noSuchName: Resolve = async () => []

/** Starts the program in this process, and stops it when the test ends. */
export function startMain(
  args: string[],
  { env, resolve = noSuchName }: { env?: NodeJS.ProcessEnv; resolve?: Resolve } = {},
): Run {
  const host = new FakeProcess(args, env)
  const clock = new FakeClock()
  onTestFinished(() => void host.emit('SIGTERM'))
  return { host, clock, ended: main(host, { clock, resolve }).then(() => host.outcome) }
}
