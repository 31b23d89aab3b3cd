import { checkMilliseconds, formatDuration, TimeoutError } from '@testlevels/runtime'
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
  // One request that hangs must not use up the whole wait, and a shorter timeout would fail a slow server.
  const { overlapAfterMs = Math.ceil(deadlineMs / 5) } = options
  const ready = new Map<string, Check>()
  const over = new AbortController()
  const end = (): void => over.abort()
  let passed: Check[] | undefined

  const onCheck = (check: Check): unknown => {
    if (check.ok === down) ready.delete(check.url)
    else ready.set(check.url, check)
    if (ready.size === urls.length) {
      passed = urls.flatMap((url) => ready.get(url) ?? [])
      end()
    }
    return options.onCheck?.(check)
  }
  const job = new PollerJob({ ...options, intervalMs, overlapAfterMs, onCheck })
  const urls: string[] = job.summaries().map(({ url }) => url)

  signal?.throwIfAborted()
  // Not AbortSignal.any: on Node.js 20 each call leaks a little for as long as the caller's signal lives.
  signal?.addEventListener('abort', end)
  const cancelDeadline: () => void = clock.after(deadlineMs, end)
  const summaries: Summary[] = await job.run(over.signal)
  cancelDeadline()
  signal?.removeEventListener('abort', end)

  if (passed) return passed
  signal?.throwIfAborted()
  const notReady: Summary[] = summaries.filter(({ url }) => !ready.has(url))
  throw new DeadlineError(`not ${down ? 'down' : 'up'} after ${formatDuration(deadlineMs)}:`, notReady)
}
