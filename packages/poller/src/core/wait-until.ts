import { checkMilliseconds, formatDuration } from '@testlevels/cli'
import { TimeoutError } from '@testlevels/clock'
import { type Check, logLine } from './check.ts'
import { PollerJob, type PollerJobOptions } from './poller-job.ts'
import type { Summary } from './summary.ts'

export interface WaitGoal {
  /** Wait until every target is down, which is whatever is not up. */
  down?: boolean
  /** When to give up. Default: 60000. */
  deadlineMs?: number
  /** Ends the wait, which then rejects with the signal's reason. */
  signal?: AbortSignal
}

/**
 * The deadline of a wait has passed. The message names each target that is not ready, with its last result.
 *
 * @example
 * await wait(urls).catch((error) => error instanceof DeadlineError && console.log(error.notReady))
 */
export class DeadlineError extends TimeoutError {
  override name = 'DeadlineError'
  readonly notReady: readonly Summary[]

  constructor(headline: string, notReady: readonly Summary[]) {
    const lines: string[] = notReady.map(({ url, last }) =>
      logLine(last ?? { url, description: 'no answer yet' }),
    )
    super([headline, ...lines].join('\n  '))
    this.notReady = notReady
  }
}

/**
 * Resolves with the latest check of every target, once all are ready together. A target that is ready is still
 * checked: one that came up and then crashed must not pass.
 */
export async function waitUntil(options: Omit<PollerJobOptions, 'count'> & WaitGoal): Promise<Check[]> {
  const { clock, signal, down = false, intervalMs = 100 } = options
  const deadlineMs: number = checkMilliseconds('deadlineMs', options.deadlineMs ?? 60_000)
  const ready = new Map<string, Check>()
  const over = new AbortController()
  let passed: Check[] | undefined

  const onCheck = (check: Check): unknown => {
    if (check.ok === down) ready.delete(check.url)
    else ready.set(check.url, check)
    if (ready.size === urls.length) {
      passed = urls.flatMap((url) => ready.get(url) ?? [])
      over.abort()
    }
    return options.onCheck?.(check)
  }
  const job = new PollerJob({ ...options, intervalMs, onCheck })
  const urls: string[] = job.summaries().map(({ url }) => url)

  const cancelDeadline: () => void = clock.after(deadlineMs, () => over.abort())
  const summaries: Summary[] = await job.run(signal ? AbortSignal.any([signal, over.signal]) : over.signal)
  cancelDeadline()

  if (passed) return passed
  signal?.throwIfAborted()
  const notReady: Summary[] = summaries.filter(({ url }) => !ready.has(url))
  throw new DeadlineError(`not ${down ? 'down' : 'up'} after ${formatDuration(deadlineMs)}:`, notReady)
}
