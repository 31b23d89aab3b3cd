import { asError, type Clock, formatDuration } from '@testlevels/runtime'
import type { Check } from './check.ts'
import type { ServerPoller, ServerState } from './server-poller.ts'
import type { Target } from '../targets/target.ts'

const STALL_MS = 1000

/** Checks one target. Whatever the poller does (answer, fail or hang) becomes a `Check` within the time limit. */
export class Checker {
  readonly #target: Target
  readonly #poller: ServerPoller
  readonly #clock: Clock
  readonly #timeoutMs: number
  /** For each check in flight, the function that drops it. */
  readonly #inFlight = new Set<() => void>()
  #started = 0
  #newestEnded = 0

  constructor(target: Target, poller: ServerPoller, clock: Clock, timeoutMs: number) {
    this.#target = target
    this.#poller = poller
    this.#clock = clock
    this.#timeoutMs = timeoutMs
  }

  /**
   * Never rejects. Resolves with null if the check says nothing about the server as it is now: it was abandoned,
   * or it failed after a later check had ended.
   */
  async check(): Promise<Check | null> {
    const number: number = ++this.#started
    const time: Date = this.#clock.date()
    const started: number = this.#clock.now()
    let redirectedTo: URL | undefined
    let state: ServerState | null
    let error: string | null
    try {
      state = await this.#poll((url) => (redirectedTo = url))
      if (!state) return null
      // A bad answer from the target's own server is the target's, whatever the path.
      if (redirectedTo?.origin === this.#target.url.origin) redirectedTo = undefined
      error = state.ok ? null : state.description + redirectSuffix(redirectedTo)
      if (error) state = { ...state, description: error }
    } catch (cause) {
      error = asError(cause).message + redirectSuffix(redirectedTo)
      state = { ok: false, status: null, description: `Error trying to get state: ${error}` }
    }

    if (!state.ok && number < this.#newestEnded) return null
    this.#newestEnded = Math.max(this.#newestEnded, number)
    const { ok, status, description } = state
    const durationMs = Math.round((this.#clock.now() - started) * 10) / 10
    return { time, url: this.#target.name, ok, status, durationMs, error, description }
  }

  /** Drops the checks in flight. */
  abandon(): void {
    for (const drop of this.#inFlight) drop()
  }

  /** Settles at the timeout even if the poller ignores its signal, so that a faulty poller cannot hang the job. */
  #poll(onRedirect: (url: URL) => void): Promise<ServerState | null> {
    const request = new AbortController()
    let cancelTimeout: () => void
    let drop: () => void
    return new Promise<ServerState | null>((resolve, reject) => {
      drop = () => {
        resolve(null)
        request.abort()
      }
      this.#inFlight.add(drop)
      cancelTimeout = startTimeout(this.#clock, this.#timeoutMs, () => {
        reject(new Error(`timeout after ${formatDuration(this.#timeoutMs)}`))
        request.abort()
      })
      this.#poller.poll(this.#target.url, request.signal, onRedirect).then(resolve, reject)
    }).finally(() => {
      cancelTimeout()
      this.#inFlight.delete(drop)
    })
  }
}

/** Names the URL that failed. Its credentials and query are left out, because they often hold a token. */
function redirectSuffix(redirectedTo: URL | undefined): string {
  return redirectedTo ? `, after a redirect to ${redirectedTo.origin}${redirectedTo.pathname}` : ''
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
