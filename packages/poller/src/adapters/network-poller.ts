import { type Clock, systemClock } from '@testlevels/clock'
import { explainFailure } from '../core/explain-failure.ts'
import { type HttpOptions, type HttpRules, httpRules } from '../core/http-rules.ts'
import type { ServerPoller, ServerState } from '../core/server-poller.ts'
import { type Addressing, addressing } from './addressing.ts'
import { ConnectionPool } from './connection-pool.ts'
import { pollHttp } from './poll-http.ts'
import { pollTcp } from './poll-tcp.ts'

export interface NetworkPollerOptions extends HttpOptions {
  /** How many connections stay open between checks, over all hosts. Default: 100. */
  maxIdleConnections?: number
  /** Default: `systemClock`. */
  clock?: Clock
}

/**
 * The real `ServerPoller`, for `http:`, `https:` and `tcp:` URLs.
 *
 * @example
 * const poller = new NetworkPoller({ contains: 'ready' })
 * const { ok } = await poller.poll(new URL('http://localhost:3000'), AbortSignal.timeout(5000))
 * poller.close()
 */
export class NetworkPoller implements ServerPoller {
  readonly #rules: HttpRules
  readonly #addressing: Addressing = addressing()
  readonly #pool: ConnectionPool

  constructor(options: NetworkPollerOptions = {}) {
    this.#rules = httpRules(options)
    this.#pool = new ConnectionPool(options.clock ?? systemClock, options.maxIdleConnections ?? 100, {
      ...this.#addressing,
      rejectUnauthorized: !this.#rules.insecure,
    })
  }

  async poll(url: URL, signal: AbortSignal): Promise<ServerState> {
    try {
      signal.throwIfAborted()
      return await (url.protocol === 'tcp:'
        ? pollTcp(url, this.#addressing, signal)
        : pollHttp(url, this.#rules, this.#pool, signal))
    } catch (error) {
      signal.throwIfAborted()
      throw explainFailure(error as Error)
    }
  }

  /** Closes the connections that were kept for the next check. They never keep a process alive. */
  close(): void {
    this.#pool.close()
  }
}
