import { asError, checkMilliseconds, type Clock, UsageError } from '@testlevels/runtime'
import { type Check, logLine } from './check.ts'
import { Checker } from './checker.ts'
import { Schedule } from './schedule.ts'
import type { ServerPoller } from './server-poller.ts'
import { addCheck, emptySummary, type Summary } from './summary.ts'
import { parseTargets } from '../targets/target.ts'

/** Takes one line for each check. `console` is one. */
export interface Logger {
  log(line: string): unknown
}

export interface PollerJobOptions {
  /** `http://`, `https://`, `tcp://host:port`, `postgres://` or `redis://`. With no scheme, HTTP. */
  targets: readonly string[]
  poller: ServerPoller
  clock: Clock
  logger?: Logger
  /** Called with each check. If it throws or rejects, the logger is told and polling goes on. */
  onCheck?: (check: Check) => unknown
  /** From the start of one check of a target to the start of the next. Default: 1000. */
  intervalMs?: number
  /** How long one check may take. Default: 10000. */
  timeoutMs?: number
  /** Ends the job after this many checks of each target. Default: no end. */
  count?: number
  /** How many checks may be in flight, over all targets. Default: no limit. */
  concurrency?: number
  /** A check that has run this long goes on, but no longer holds up its target's next one. Default: never. */
  overlapAfterMs?: number
}

/**
 * Checks targets at a steady pace, and logs a line for each check.
 *
 * @example
 * const job = new PollerJob({ targets: ['localhost:3000'], poller, logger: console, clock: systemClock })
 * await job.run(AbortSignal.timeout(5000)) // http://localhost:3000 -- 200 OK
 */
export class PollerJob {
  readonly #entries: { checker: Checker; summary: Summary }[]
  readonly #schedule: Schedule
  readonly #listeners: Pick<PollerJobOptions, 'logger' | 'onCheck'>
  #hasRun = false

  constructor(options: PollerJobOptions) {
    const { targets, poller, clock, logger, onCheck, overlapAfterMs } = options
    const timeoutMs: number = checkMilliseconds('timeoutMs', options.timeoutMs ?? 10_000)
    this.#entries = parseTargets(targets).map((target) => ({
      checker: new Checker(target, poller, clock, timeoutMs),
      summary: emptySummary(target.name),
    }))
    this.#listeners = { logger, onCheck }
    this.#schedule = new Schedule(clock, {
      intervalMs: checkMilliseconds('intervalMs', options.intervalMs ?? 1000),
      count: checkCount('count', options.count ?? Infinity),
      concurrency: checkCount('concurrency', options.concurrency ?? Infinity),
      overlapAfterMs:
        overlapAfterMs === undefined ? undefined : checkMilliseconds('overlapAfterMs', overlapAfterMs),
    })
  }

  /** Polls until `count` is reached or the signal aborts. Checks in flight then are dropped, unreported. */
  async run(signal?: AbortSignal): Promise<Summary[]> {
    if (this.#hasRun) throw new Error('A PollerJob runs once: make a new one to run again')
    this.#hasRun = true
    if (signal?.aborted) return this.summaries()

    const stop = (): void => {
      this.#schedule.stop()
      for (const { checker } of this.#entries) checker.abandon()
    }
    signal?.addEventListener('abort', stop)
    await this.#schedule.run(
      this.#entries.map(({ checker, summary }) => async () => {
        const check: Check | null = await checker.check()
        if (check) this.#report(summary, check)
      }),
    )
    signal?.removeEventListener('abort', stop)
    return this.summaries()
  }

  /** Starts no check until `resume`. One that is in flight ends as usual. */
  suspend(): void {
    this.#schedule.suspend()
  }

  /** Goes on polling. The checks that were missed are not made up. */
  resume(): void {
    this.#schedule.resume()
  }

  /** How each target has done so far, in the order in which they were given. */
  summaries(): Summary[] {
    return this.#entries.map(({ summary }) => ({ ...summary }))
  }

  #report(summary: Summary, check: Check): void {
    addCheck(summary, check)
    const { logger, onCheck } = this.#listeners
    // When the logger itself fails, there is nobody left to tell.
    const log = (description: string): void =>
      callSafely(
        () => logger?.log(logLine({ url: check.url, description })),
        () => {},
      )

    log(check.description)
    callSafely(
      () => onCheck?.(check),
      (error) => log(`Error in onCheck: ${asError(error).message}`),
    )
  }
}

function checkCount(name: string, value: number): number {
  if (value >= 1 && Math.floor(value) === value) return value
  throw new UsageError(`${name} must be a whole number from 1 up, not ${value}`)
}

function callSafely(call: () => unknown, onError: (error: unknown) => void): void {
  try {
    const result: unknown = call()
    if (result instanceof Promise) result.catch(onError)
  } catch (error) {
    onError(error)
  }
}
