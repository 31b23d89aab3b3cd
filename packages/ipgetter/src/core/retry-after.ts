import { type Clock, formatDuration } from '@testlevels/runtime'
import { type Provider, ProviderError } from './ip-getter.ts'
import { NoAddressError } from './no-address-error.ts'

// One wrong header must not silence a provider for as long as a watch runs.
const MAX_WAIT_MS = 3_600_000

/** Reads a Retry-After header, seconds or an HTTP date, as milliseconds from `now`. */
export function parseRetryAfter(header: string, now: Date): number | undefined {
  if (/^\d+$/.test(header)) return Number(header) * 1000
  // Date.parse finds a date in almost anything, even in "1.5". Every HTTP date has a time of day.
  if (!/\d\d:\d\d:\d\d/.test(header)) return undefined
  // The oldest form names no zone, and means GMT like the others.
  const date: number = Date.parse(`${header} GMT`)
  return Number.isNaN(date) ? undefined : Math.max(0, date - now.getTime())
}

/** Wraps a provider so that it fails at once, unasked, until the wait that it asked for is over. */
export function respectRetryAfter(provider: Provider, clock: Clock): Provider {
  let notBefore: number = clock.now()

  return {
    name: provider.name,
    async getIP(signal?: AbortSignal): Promise<string> {
      const secondsLeft: number = Math.ceil((notBefore - clock.now()) / 1000)
      if (secondsLeft > 0) {
        throw new ProviderError(`not asked for another ${formatDuration(secondsLeft * 1000)} (Retry-After)`, {
          retryAfterMs: notBefore - clock.now(),
        })
      }
      try {
        return await provider.getIP(signal)
      } catch (error) {
        notBefore = clock.now() + requestedWaitMs(error)
        throw error
      }
    },
  }
}

/** How long until some provider may be asked again, after a check that failed with `error`. */
export function requestedWaitMs(error: unknown): number {
  if (error instanceof NoAddressError) {
    return Math.min(
      ...error.outcomes.map((outcome) => ('error' in outcome ? requestedWaitMs(outcome.error) : 0)),
    )
  }
  return Math.min((error instanceof ProviderError && error.retryAfterMs) || 0, MAX_WAIT_MS)
}
