import { systemClock } from '@testlevels/clock'
import { keepRunning } from './adapters/keep-running.ts'
import { NetworkPoller } from './adapters/network-poller.ts'
import { openFileLimit } from './adapters/open-file-limit.ts'
import type { Check } from './core/check.ts'
import type { HttpOptions } from './core/http-rules.ts'
import { PollerJob, type PollerJobOptions } from './core/poller-job.ts'
import { socketBudget } from './core/socket-budget.ts'
import type { Summary } from './core/summary.ts'
import { type Goal, waitUntil } from './core/wait-until.ts'

/** `poller` and `clock` are the real ones unless a test passes its own. */
export interface WatchOptions extends HttpOptions, Partial<Omit<PollerJobOptions, 'targets'>> {
  /** Ends the watch. */
  signal?: AbortSignal
}

/** `intervalMs` defaults to 100 here. */
export type WaitOptions = Omit<WatchOptions, 'count' | 'signal'> & Goal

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
  const { parts, close } = wire(targets, options)
  const job = new PollerJob({ ...options, ...parts })
  const letGo: () => void = keepRunning(parts.clock)
  return {
    done: job.run(options.signal).finally(letGo).finally(close),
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
 * await wait(['localhost:3000/healthz', 'tcp://localhost:5432'], { deadlineMs: 30_000 })
 */
export async function wait(targets: readonly string[], options: WaitOptions = {}): Promise<Check[]> {
  const { parts, close } = wire(targets, options)
  return waitUntil({ ...options, ...parts }).finally(close)
}

function wire(
  targets: readonly string[],
  options: WatchOptions,
): { parts: PollerJobOptions; close: () => void } {
  const { active, idle } = socketBudget(targets.length, openFileLimit)
  const network = new NetworkPoller({ ...options, maxIdleConnections: idle })
  const { poller = network, clock = systemClock, concurrency = active } = options
  return { parts: { targets, poller, clock, concurrency }, close: () => network.close() }
}
