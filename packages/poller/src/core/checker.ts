import { asError, formatDuration } from '@testlevels/cli'
import type { Clock } from '@testlevels/clock'
import type { Check } from './check.ts'
import type { ServerPoller, ServerState } from './server-poller.ts'
import type { Target } from './target.ts'

const STALL_MS = 1000

/** Checks one target. Whatever the poller does (answer, fail or hang) becomes a `Check` within the time limit. */
export class Checker {
  readonly #target: Target
  readonly #poller: ServerPoller
  readonly #clock: Clock
  readonly #timeoutMs: number
  #abandon: (() => void) | undefined

  constructor(target: Target, poller: ServerPoller, clock: Clock, timeoutMs: number) {
    this.#target = target
    this.#poller = poller
    this.#clock = clock
    this.#timeoutMs = timeoutMs
  }

  /** Never rejects. Resolves with null if the check was abandoned, which says nothing about the server. */
  async check(): Promise<Check | null> {
    const time: Date = this.#clock.date()
    const started: number = this.#clock.now()
    const finish = ({ ok, status, description }: ServerState, cause: string = description): Check => {
      const durationMs = Math.round((this.#clock.now() - started) * 10) / 10
      return { time, url: this.#target.name, ok, status, durationMs, error: ok ? null : cause, description }
    }
    try {
      const state: ServerState | null = await this.#poll()
      return state && finish(state)
    } catch (error) {
      const cause: string = asError(error).message
      return finish({ ok: false, status: null, description: `Error trying to get state: ${cause}` }, cause)
    }
  }

  /** Drops the check in flight, if there is one. */
  abandon(): void {
    this.#abandon?.()
  }

  /** Settles at the timeout even if the poller ignores its signal, so that a faulty poller cannot hang the job. */
  #poll(): Promise<ServerState | null> {
    const request = new AbortController()
    let cancelTimeout: () => void
    return new Promise<ServerState | null>((resolve, reject) => {
      this.#abandon = () => {
        resolve(null)
        request.abort()
      }
      cancelTimeout = startTimeout(this.#clock, this.#timeoutMs, () => {
        reject(new Error(`timeout after ${formatDuration(this.#timeoutMs)}`))
        request.abort()
      })
      this.#poller.poll(this.#target.url, request.signal).then(resolve, reject)
    }).finally(() => {
      cancelTimeout()
      this.#abandon = undefined
    })
  }
}

/**
 * A timer that fires very late shows that this process was not running, as after Ctrl-Z. The answer may well have
 * come in time and be waiting to be read, so it gets a moment more.
 */
function startTimeout(clock: Clock, ms: number, callback: () => void): () => void {
  const due: number = clock.now() + ms
  let cancel: () => void = clock.after(ms, () => {
    if (clock.now() - due < STALL_MS) callback()
    else cancel = clock.after(STALL_MS, callback)
  })
  return () => cancel()
}
