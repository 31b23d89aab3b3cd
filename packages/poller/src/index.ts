import { systemClock } from '@testlevels/runtime'
import { keepRunning } from './core/job/keep-running.ts'
import { NetworkPoller } from './adapters/network-poller.ts'
import { openFileLimit } from './adapters/open-file-limit.ts'
import type { Check } from './core/job/check.ts'
import type { HttpOptions } from './core/http/http-rules.ts'
import { PollerJob, type PollerJobOptions } from './core/job/poller-job.ts'
import { type SocketBudget, socketBudget } from './core/job/socket-budget.ts'
import type { Summary } from './core/job/summary.ts'
import { type WaitGoal, waitUntil } from './core/job/wait-until.ts'

export { UsageError } from '@testlevels/runtime'
export { type Clock, systemClock } from '@testlevels/runtime'
export { NetworkPoller, type NetworkPollerOptions } from './adapters/network-poller.ts'
export type { Check } from './core/job/check.ts'
export { type Logger, PollerJob, type PollerJobOptions } from './core/job/poller-job.ts'
export type { ServerPoller, ServerState } from './core/job/server-poller.ts'
export type { Summary } from './core/job/summary.ts'
export { parseTargetsFile } from './core/targets/targets-file.ts'
export { DeadlineError } from './core/job/wait-until.ts'

/** `poller` and `clock` are the real ones unless a test passes its own. */
export interface WatchOptions extends HttpOptions, Partial<Omit<PollerJobOptions, 'targets'>> {
  /** Ends the watch. */
  signal?: AbortSignal
}

/** `intervalMs` defaults to 100 here, and `overlapAfterMs` to a fifth of `deadlineMs`. */
export type WaitOptions = Omit<WatchOptions, 'count' | 'signal'> & WaitGoal

export interface Watch extends Pick<PollerJob, 'suspend' | 'resume' | 'summaries'> {
  /** Resolves when `count` is reached or the signal aborts. */
  done: Promise<Summary[]>
}

/**
 * Starts checking targets at a steady pace.
 *
 * @example
 * const { suspend, resume, done } = watch(['localhost:3000'], { logger: console, count: 10 })
 */
export function watch(targets: readonly string[], options: WatchOptions = {}): Watch {
  const { jobOptions, close } = withDefaults(targets, options, socketBudget(targets.length, openFileLimit))
  const job = new PollerJob({ ...options, ...jobOptions })
  const allowExit: () => void = keepRunning(jobOptions.clock)
  return {
    done: job.run(options.signal).finally(allowExit).finally(close),
    suspend: () => job.suspend(),
    resume: () => job.resume(),
    summaries: () => job.summaries(),
  }
}

/**
 * Resolves, with the last check of each, as soon as all targets are up. Rejects with a `DeadlineError` if that
 * takes too long.
 *
 * @example
 * await wait(['localhost:3000/healthz', 'postgres://localhost:5432'], { deadlineMs: 30_000 })
 */
export async function wait(targets: readonly string[], options: WaitOptions = {}): Promise<Check[]> {
  const { active, idle } = socketBudget(targets.length, openFileLimit)
  // A wait keeps no connection, because it must know whether the server would take a new one.
  const { jobOptions, close } = withDefaults(targets, options, { active: active + idle, idle: 0 })
  return waitUntil({ ...options, ...jobOptions }).finally(close)
}

/** Fills in the real network and clock, unless the caller has passed others. */
function withDefaults(
  targets: readonly string[],
  options: WatchOptions,
  { active, idle }: SocketBudget,
): { jobOptions: PollerJobOptions; close: () => void } {
  const network = new NetworkPoller({ ...options, maxIdleConnections: idle })
  const { poller = network, clock = systemClock, concurrency = active } = options
  return { jobOptions: { targets, poller, clock, concurrency }, close: () => network.close() }
}
