// Runs `upload-service` in the test's own process. Signals and the built files are for the e2e tests.
import { runCommandLine } from '@testlevels/service/http'
import { onTestFinished, vi } from 'vitest'
import { createUploadProgram } from '../../src/cli/program.ts'

export interface Exit {
  code: typeof process.exitCode
  stdout: string
  stderr: string
}

const SETTINGS = /^(HOST|PORT|DATA_DIR|(DATABASE|USERS|REDIS)_URL|(UPLOAD|USER)_TOKEN|(S3|AWS|MAX)_\w+)$/

/** Gives the test these settings and none of the developer's own. S3 gets made-up keys. */
export function stubSettings(env: NodeJS.ProcessEnv): void {
  for (const name of Object.keys(process.env)) if (SETTINGS.test(name)) vi.stubEnv(name, undefined)
  const aws = { AWS_ACCESS_KEY_ID: 'key-id', AWS_SECRET_ACCESS_KEY: 'key', AWS_EC2_METADATA_DISABLED: 'true' }
  for (const [name, value] of Object.entries({ ...aws, ...env })) vi.stubEnv(name, value)
  onTestFinished(() => void vi.unstubAllEnvs())
}

/** `output` grows while the command runs. Only one command can run at a time. */
export function startCommand(
  args: string[],
  env: NodeJS.ProcessEnv,
  catchSignals: () => AbortSignal,
): { output: Omit<Exit, 'code'>; exit: Promise<Exit> } {
  stubSettings(env)
  const output = { stdout: '', stderr: '' }
  const to = (stream: keyof typeof output, end: string) => (text: unknown) => {
    output[stream] += `${String(text)}${end}`
    return true
  }
  const spies: { mockRestore: () => void }[] = [
    vi.spyOn(process, 'argv', 'get').mockReturnValue(['node', 'upload-service', ...args]),
    vi.spyOn(process.stdout, 'write').mockImplementation(to('stdout', '')),
    vi.spyOn(process.stderr, 'write').mockImplementation(to('stderr', '')),
    vi.spyOn(console, 'log').mockImplementation(to('stdout', '\n')),
    vi.spyOn(console, 'error').mockImplementation(to('stderr', '\n')),
  ]
  const exit: Promise<Exit> = runCommandLine(createUploadProgram(catchSignals))
    // The log's last lines are written a turn later.
    .then(() => new Promise(setImmediate))
    .then(() => ({ code: process.exitCode, ...output }))
    .finally(() => {
      process.exitCode = undefined
      for (const spy of spies) spy.mockRestore()
    })
  return { output, exit }
}

/** Runs a command to its end. `serve` stops as soon as it has started. */
export function runCommand(args: string[], env: NodeJS.ProcessEnv = {}): Promise<Exit> {
  return startCommand(args, env, () => AbortSignal.abort()).exit
}
