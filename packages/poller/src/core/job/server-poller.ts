/** What a server said when it was asked. */
export interface ServerState {
  /** Whether the answer counts as up. */
  ok: boolean
  /** The HTTP status, or null for a target that is not HTTP. */
  status: number | null
  /** The answer in words, such as `200 OK`. */
  description: string
}

/**
 * Asks one server for its state, once.
 *
 * @example
 * const poller: ServerPoller = { poll: async () => ({ ok: true, status: 200, description: '200 OK' }) }
 */
export interface ServerPoller {
  /**
   * Resolves with any answer, good or bad. Rejects when there is none, with an error whose message names the
   * cause; and with the signal's reason as soon as the signal aborts. It calls `onRedirect` with each URL that
   * it goes on to, so that a failure there is not blamed on the first.
   */
  poll(url: URL, signal: AbortSignal, onRedirect?: (url: URL) => void): Promise<ServerState>
}
