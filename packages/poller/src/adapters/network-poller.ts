import { type Clock, systemClock } from '@testlevels/runtime'
import { explainFailure } from '../core/job/explain-failure.ts'
import { type HttpOptions, httpRules } from '../core/http/http-rules.ts'
import type { ServerPoller, ServerState } from '../core/job/server-poller.ts'
import { hostLookup, type SocketOptions } from './host-lookup.ts'
import { ConnectionPool } from './connection-pool.ts'
import { type HttpClient, pollHttp } from './poll-http.ts'
import { pollTcp } from './poll-tcp.ts'

export interface NetworkPollerOptions extends HttpOptions {
  /** How many connections stay open between checks, over all hosts, for up to 10 s each. Default: 100. */
  maxIdleConnections?: number
  /** Default: `systemClock`. */
  clock?: Clock
}

/**
 * The real `ServerPoller`, for `http:`, `https:`, `tcp:`, `postgres:` and `redis:` URLs.
 *
 * @example
 * const poller = new NetworkPoller({ contains: 'ready' })
 * const { ok } = await poller.poll(new URL('http://localhost:3000'), AbortSignal.timeout(5000))
 * poller.close()
 */
export class NetworkPoller implements ServerPoller {
  readonly #socketOptions: SocketOptions
  readonly #http: HttpClient

  constructor(options: NetworkPollerOptions = {}) {
    const { clock = systemClock, maxIdleConnections = 100, insecure } = options
    this.#socketOptions = { ...hostLookup(), rejectUnauthorized: !insecure }
    const pool = new ConnectionPool(clock, maxIdleConnections, this.#socketOptions)
    this.#http = { rules: httpRules(options), pool, clock }
  }

  async poll(url: URL, signal: AbortSignal, onRedirect?: (url: URL) => void): Promise<ServerState> {
    try {
      signal.throwIfAborted()
      return await (url.protocol.startsWith('http')
        ? pollHttp(url, this.#http, signal, onRedirect)
        : pollTcp(url, this.#socketOptions, signal))
    } catch (error) {
      signal.throwIfAborted()
      throw explainFailure(error as Error)
    }
  }

  /** Closes the connections that were kept for the next check. They never keep a process alive. */
  close(): void {
    this.#http.pool.close()
  }
}
