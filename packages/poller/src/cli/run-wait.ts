import { type Check, logLine } from '../core/job/check.ts'
import { wait } from '../index.ts'
import type { PollCommand } from './parse-command.ts'
import type { Context } from './context.ts'

/** `poller wait`. It prints the checks that ended the wait and returns the exit code, or throws. */
export async function runWait(
  { urls, options }: PollCommand,
  { output, stop, clock }: Context,
): Promise<number> {
  try {
    const checks: Check[] = await wait(urls, { ...options, clock, signal: stop })
    for (const check of checks) output.log(logLine(check))
    return 0
  } catch (error) {
    throw error === stop.reason ? new Error('stopped before the targets were ready') : error
  }
}
