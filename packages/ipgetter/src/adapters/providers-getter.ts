import { systemClock, UsageError } from '@testlevels/runtime'
import { hedgedGetter } from '../core/hedged-getter.ts'
import type { IPGetter, Provider } from '../core/ip-getter.ts'
import { defaultProviders, distinctProviders } from '../core/provider-url.ts'
import { respectRetryAfter } from '../core/retry-after.ts'
import { HttpIPGetter, type HttpIPGetterOptions } from './http-ip-getter.ts'

export interface ProvidersOptions extends HttpIPGetterOptions {
  /** URLs to ask, in this order. By default ipify, icanhazip and Cloudflare's trace. */
  providers?: readonly (string | URL)[]
  /** How many providers must give the same address. By default 1. */
  agree?: number
}

/** One getter for a list of providers. It remembers each provider's Retry-After from one call to the next. */
export function providersGetter(
  options: ProvidersOptions,
  onAgreed?: (providers: string[]) => void,
): IPGetter {
  const { family, resolve, agree = 1, clock = systemClock } = options
  if (![undefined, 4, 6].includes(family)) {
    throw new UsageError(`family must be the number 4 or 6, not ${JSON.stringify(family)}`)
  }
  const providers: Provider[] = distinctProviders(options.providers ?? defaultProviders(family)).map((url) =>
    respectRetryAfter(new HttpIPGetter(url, { family, resolve, clock }), clock),
  )
  return hedgedGetter({ providers, agree, clock, onAgreed })
}
