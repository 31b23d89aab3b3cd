import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { environmentOf } from '@testlevels/harness/processes'
import { type MockInstance, onTestFinished, vi } from 'vitest'
import { folderWith } from './folders.ts'

/**
 * Starts a process in a group of its own. `ended` resolves with the signal that ends it. It is Node.js, because macOS
 * hides the variables of `sh`.
 */
export async function startIdle(
  env: NodeJS.ProcessEnv = {},
  setUp = '',
): Promise<{ pid: number; ended: Promise<NodeJS.Signals | null> }> {
  const script = `${setUp}; console.log(); process.stdin.resume()`
  const child: ChildProcessWithoutNullStreams = spawn(process.execPath, ['-e', script], {
    detached: true,
    env: { ...process.env, ...env },
  })
  onTestFinished(() => void child.kill('SIGKILL'))
  const ended: Promise<NodeJS.Signals | null> = once(child, 'exit').then(([, signal]) => signal)
  // Not the `spawn` event: it can come before /proc shows the variables.
  await once(child.stdout, 'data')
  return { pid: Number(child.pid), ended }
}

export function setVariables(variables: Record<string, string | undefined>): void {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value)
  onTestFinished(() => void vi.unstubAllEnvs())
}

/**
 * For tests of code that cleans up, so that a bug in it harms nothing. Until the test ends, the temporary folder
 * is a new one, and no signal reaches a process that is seen to be another's. `strangers` lists those.
 */
export async function isolateCleanUp(): Promise<{ tmp: string; strangers: number[]; kill: MockInstance }> {
  const tmp: string = await folderWith()
  const mark: string = randomUUID()
  setVariables({ TMPDIR: tmp, STARTED_BY_TEST: mark })
  const strangers: number[] = []
  const kill: typeof process.kill = process.kill.bind(process)
  const spy: MockInstance = vi.spyOn(process, 'kill').mockImplementation((pid, signal) => {
    const variables: string = signal === 0 ? '' : environmentOf(Math.abs(pid))
    if (variables === '' || variables.includes(mark)) return kill(pid, signal)
    strangers.push(pid)
    return true
  })
  onTestFinished(() => spy.mockRestore())
  return { tmp, strangers, kill: spy }
}
