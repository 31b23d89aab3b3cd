import { type Check, logLine } from '../core/check.ts'
import { wait } from '../library.ts'
import type { PollCommand } from './parse-command.ts'
import type { Surroundings } from './surroundings.ts'

/** `poller wait`. It prints the checks that ended the wait and returns the exit code, or throws. */
export async function runWait(
  { urls, options }: PollCommand,
  { stdout, stop, clock }: Surroundings,
): Promise<number> {
  try {
    const checks: Check[] = await wait(urls, { ...options, clock, signal: stop })
    stdout.write(checks.map((check) => `${logLine(check)}\n`).join(''))
    return 0
  } catch (error) {
    throw error === stop.reason ? new Error('stopped before the targets were ready') : error
  }
}
