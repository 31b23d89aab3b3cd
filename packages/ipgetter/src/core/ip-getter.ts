/**
 * A source of this machine's public address. `ipGetterSuite`, from `/testing`, checks an implementation.
 *
 * @example
 * const router: IPGetter = { getIP: async (signal) => askMyRouter(signal) }
 */
export interface IPGetter {
  /** Resolves with an IPv4 or IPv6 address. When `signal` aborts, it gives up and rejects with the reason. */
  getIP(signal?: AbortSignal): Promise<string>
}

/** One of several sources, with the name by which messages tell it from the others. */
export interface Provider extends IPGetter {
  readonly name: string
}

/** One provider gave no address. The message says why, and quotes no free text that the provider sent. */
export class ProviderError extends Error {
  override name = 'ProviderError'
  /** How long the provider asked to be left alone, if it sent Retry-After. */
  readonly retryAfterMs: number | undefined

  constructor(message: string, options: ErrorOptions & { retryAfterMs?: number } = {}) {
    super(message, options)
    this.retryAfterMs = options.retryAfterMs
  }
}
