import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'

export interface CommandOptions {
  cwd: string
  env?: NodeJS.ProcessEnv
  signal: AbortSignal
}

const TIME_LIMIT_MINUTES = 20
const GRACE_MS = 10_000

function signalGroup({ pid }: ChildProcess, signal: NodeJS.Signals): void {
  try {
    if (pid !== undefined) process.kill(-pid, signal)
  } catch {
    // The group has ended already.
  }
}

/** Runs a command to its end. On abort it is sent Ctrl-C, with all that it started, and is waited for. */
export async function runCommand(
  [command = '', ...args]: string[],
  { cwd, env, signal }: CommandOptions,
): Promise<{ code: number | null; stdout: string; stderr: string }> {
  signal.throwIfAborted()
  const child: ChildProcess = spawn(command, args, {
    cwd,
    env: { ...process.env, NO_COLOR: '1', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: true,
  })
  const output: { stdout: string; stderr: string } = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr'] as const) {
    child[name]?.setEncoding('utf8').on('data', (text: string) => (output[name] += text))
  }

  const stop: AbortSignal = AbortSignal.any([signal, AbortSignal.timeout(TIME_LIMIT_MINUTES * 60_000)])
  let lastResort: NodeJS.Timeout | undefined
  const interrupt = (): void => {
    signalGroup(child, 'SIGINT')
    lastResort = setTimeout(signalGroup, GRACE_MS, child, 'SIGKILL')
  }
  stop.addEventListener('abort', interrupt)
  try {
    const [code] = await once(child, 'close')
    signal.throwIfAborted()
    if (stop.aborted) throw new Error(`${command} took more than ${TIME_LIMIT_MINUTES} minutes`)
    return { code, ...output }
  } finally {
    stop.removeEventListener('abort', interrupt)
    clearTimeout(lastResort)
  }
}
