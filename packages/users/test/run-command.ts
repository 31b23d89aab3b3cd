import type { Command } from 'commander'
import { onTestFinished, vi } from 'vitest'
import { usersProgram } from '../src/cli/program.ts'

const VARIABLES = ['HOST', 'PORT', 'DATABASE_URL', 'DATA_DIR', 'ADMIN_TOKEN', 'USERS_URL']

/** Gives the command line these variables for the rest of the test, and none of the developer's own. */
export function setVariables(env: NodeJS.ProcessEnv): void {
  for (const name of VARIABLES) vi.stubEnv(name, env[name])
  onTestFinished(() => void vi.unstubAllEnvs())
}

export interface RunningCommand {
  /** Settles when the command ends. */
  done: Promise<unknown>
  output: { stdout: string; stderr: string }
  /** Resolves with the first line on stdout. Rejects if the command fails first. */
  firstLine: () => Promise<string>
  /** Whether Ctrl-C would now reach the command, and not just end the process. */
  catchesSignals: () => boolean
  ctrlC: () => Promise<void>
}

/** Starts `users-service ...args` in this process, one at a time, and stops it when the test ends. */
export function startCommand(args: string[], env: NodeJS.ProcessEnv = {}): RunningCommand {
  setVariables(env)
  const output: RunningCommand['output'] = { stdout: '', stderr: '' }
  const printed = new Promise<string>((resolve) => {
    vi.spyOn(console, 'log').mockImplementation((line) => {
      output.stdout += `${line}\n`
      resolve(line)
    })
  })
  vi.spyOn(console, 'error').mockImplementation((line) => void (output.stderr += `${line}\n`))
  vi.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((output.stderr += String(text))))

  const stop = new AbortController()
  let catchesSignals = false
  const program: Command = usersProgram(() => {
    catchesSignals = true
    return stop.signal
  })
  const done: Promise<unknown> = program.parseAsync(args, { from: 'user' })
  async function ctrlC(): Promise<void> {
    stop.abort()
    await done
    // The log is written at the end of a turn.
    await new Promise(setImmediate)
  }
  onTestFinished(async () => {
    await ctrlC().catch(() => {})
    vi.restoreAllMocks()
  })
  return {
    done,
    output,
    firstLine: () => Promise.race([printed, done.then(() => output.stdout)]),
    catchesSignals: () => catchesSignals,
    ctrlC,
  }
}

/** Runs `users-service ...args` in this process, and resolves with what it printed. */
export async function runCommand(args: string[], env?: NodeJS.ProcessEnv): Promise<RunningCommand['output']> {
  const { done, output } = startCommand(args, env)
  await done
  return output
}
