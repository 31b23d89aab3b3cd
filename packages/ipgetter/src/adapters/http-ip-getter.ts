import type { IncomingMessage } from 'node:http'
import { asError, type Clock, decodeText, systemClock } from '@testlevels/runtime'
import type { Family } from '../core/address.ts'
import { type IPGetter, ProviderError } from '../core/ip-getter.ts'
import { parseAnswer } from '../core/parse-answer.ts'
import { parseProviderUrl, providerName } from '../core/provider-url.ts'
import { parseRetryAfter } from '../core/retry-after.ts'
import { explainFailure } from '../core/explain-failure.ts'
import { httpGet, readBody } from './http-get.ts'
import { type Resolve, resolveInProcess, socketLookup } from './socket-lookup.ts'

export interface HttpIPGetterOptions {
  /** Connects over this family only, and refuses an answer of the other. */
  family?: Family
  /** Finds the addresses of a host name. By default, `dns.lookup`. */
  resolve?: Resolve
  /** Replaces the system's clock, in a test. */
  clock?: Clock
}

/**
 * Asks one provider over HTTP, and rejects with a `ProviderError` if it gives no address. It has no time
 * limit but the signal that it is given.
 *
 * @example
 * const ipify = new HttpIPGetter('https://api.ipify.org/?format=json')
 * await ipify.getIP(AbortSignal.timeout(5000)) // '203.0.113.7'
 */
export class HttpIPGetter implements IPGetter {
  /** The URL without its user, password and query: safe to print. */
  readonly name: string
  readonly #url: URL
  readonly #options: HttpIPGetterOptions

  constructor(url: string | URL, options: HttpIPGetterOptions = {}) {
    this.#url = parseProviderUrl(url)
    this.#options = options
    this.name = providerName(this.#url)
  }

  async getIP(signal?: AbortSignal): Promise<string> {
    const { family, resolve = resolveInProcess, clock = systemClock } = this.#options
    let { origin } = this.#url
    try {
      const response: IncomingMessage = await httpGet(this.#url, {
        lookup: socketLookup(resolve, family, signal),
        signal,
        onRedirect: (url) => (origin = url.origin),
      })
      if (response.statusCode !== 200) {
        response.destroy()
        throw statusError(response, clock)
      }
      const body: Buffer = await readBody(response)
      // A body that ends when the connection does looks whole after an abort, and half an address may parse.
      signal?.throwIfAborted()
      return parseAnswer(decodeText(body), family)
    } catch (cause) {
      signal?.throwIfAborted()
      if (cause instanceof ProviderError) throw cause
      const where: string = origin === this.#url.origin ? '' : `, after a redirect to ${origin}`
      throw new ProviderError(explainFailure(asError(cause), family) + where, { cause })
    }
  }
}

function statusError({ statusCode, headers }: IncomingMessage, clock: Clock): ProviderError {
  const { STATUS_CODES } = process.getBuiltinModule('node:http')
  // A date in Retry-After is by the provider's clock, which need not agree with ours.
  const now = new Date(Date.parse(String(headers.date)) || clock.date())
  return new ProviderError(`answered ${statusCode} ${STATUS_CODES[String(statusCode)] ?? ''}`.trim(), {
    retryAfterMs: parseRetryAfter(String(headers['retry-after']), now),
  })
}
