import { abortable, type Clock, sleep } from '@testlevels/runtime'
import type { ServerPoller, ServerState } from '../core/job/server-poller.ts'
import { describeStatus } from '../core/http/statuses.ts'

/** What a server does when it is asked. */
export type Behaviour = { status: number; afterMs?: number } | { error: string; afterMs?: number } | 'hang'

/**
 * A `ServerPoller` whose servers do what the test says. One that it was not told about refuses the connection.
 *
 * @example
 * const poller = new FakeServerPoller(clock)
 * poller.set('http://app.test', { status: 503, afterMs: 300 })
 */
export class FakeServerPoller implements ServerPoller {
  /** Every poll so far, with the clock's time at its start. */
  readonly polls: { url: string; at: number }[] = []
  readonly #clock: Clock
  readonly #behaviours = new Map<string, Behaviour>()
  #inFlight = 0

  constructor(clock: Clock) {
    this.#clock = clock
  }

  /** Polls that have neither ended nor been aborted. */
  get inFlight(): number {
    return this.#inFlight
  }

  /** Decides what the server at `url` does from now on. */
  set(url: string, behaviour: Behaviour): void {
    this.#behaviours.set(new URL(url).href, behaviour)
  }

  async poll(url: URL, signal: AbortSignal): Promise<ServerState> {
    signal.throwIfAborted()
    const behaviour: Behaviour = this.#behaviours.get(url.href) ?? {
      error: 'connection refused (ECONNREFUSED)',
    }
    this.polls.push({ url: url.href, at: this.#clock.now() })
    this.#inFlight++
    try {
      if (behaviour === 'hang') return await abortable(new Promise<never>(() => {}), signal)
      if (behaviour.afterMs) await sleep(this.#clock, behaviour.afterMs, signal)
      if ('error' in behaviour) throw new Error(behaviour.error)
      const { status } = behaviour
      if (!url.protocol.startsWith('http')) return { ok: true, status: null, description: 'connected' }
      return { ok: status >= 200 && status < 300, status, description: describeStatus(status) }
    } finally {
      this.#inFlight--
    }
  }
}
