import { UsageError } from '@testlevels/cli'
import { systemClock } from '@testlevels/clock'
import { HttpIPGetter, type HttpIPGetterOptions } from './adapters/http-ip-getter.ts'
import type { TimeLimit } from '@testlevels/clock'
import { hedgedGetter } from './core/hedged-getter.ts'
import type { IPGetter, Provider } from './core/ip-getter.ts'
import { defaultProviders, distinctProviders } from './core/provider-url.ts'
import { respectRetryAfter } from './core/retry-after.ts'

export interface GetOptions extends HttpIPGetterOptions {
  /** URLs to ask, in this order. By default ipify, icanhazip and Cloudflare's trace. */
  providers?: readonly (string | URL)[]
  /** How many providers must give the same address. By default 1. */
  agree?: number
  /** The limit for the whole job, or for each check of a watch. By default 5000. */
  timeoutMs?: number
  signal?: AbortSignal
}

// Node fires a longer timer at once.
const LONGEST_MS = 2 ** 31 - 1

export function checkMilliseconds(name: string, ms: number): number {
  if (ms >= 1 && ms <= LONGEST_MS) return ms
  throw new UsageError(`${name} must be from 1 to ${LONGEST_MS}, not ${ms}`)
}

export function timeLimitFrom({ timeoutMs = 5000, signal }: GetOptions): TimeLimit {
  return { clock: systemClock, timeoutMs: checkMilliseconds('timeoutMs', timeoutMs), signal }
}

export function getterFrom({ providers, family, resolve, agree = 1 }: GetOptions): IPGetter {
  if (![undefined, 4, 6].includes(family)) {
    throw new UsageError(`family must be the number 4 or 6, not ${JSON.stringify(family)}`)
  }
  const list: Provider[] = distinctProviders(providers ?? defaultProviders(family)).map((url) =>
    respectRetryAfter(new HttpIPGetter(url, { family, resolve }), systemClock),
  )
  return hedgedGetter({ providers: list, agree, clock: systemClock })
}
