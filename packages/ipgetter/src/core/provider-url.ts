import { UsageError, withoutSecrets } from '@testlevels/runtime'
import type { Family } from './address.ts'

export const MAX_PROVIDERS = 16

/** The public services, in the order in which they are asked. */
export function defaultProviders(family?: Family): string[] {
  return [
    `https://${family === 6 ? 'api6' : 'api'}.ipify.org/?format=json`,
    'https://icanhazip.com/',
    // By name: the same path on 1.1.1.1 has been reported to answer with an address of Cloudflare's own.
    'https://www.cloudflare.com/cdn-cgi/trace',
  ]
}

export function parseProviderUrl(text: string | URL): URL {
  const url: URL | null = URL.parse(text.toString())
  if (url && isHttp(url)) return url
  throw new UsageError(`a provider is an http:// or https:// URL, not "${withoutSecrets(text.toString())}"`)
}

export function isHttp(url: URL): boolean {
  return url.protocol === 'http:' || url.protocol === 'https:'
}

/** What messages call a provider. It leaves out the user, password and query, where tokens go. */
export function providerName(url: URL): string {
  return url.origin + url.pathname
}

/** Parses the list and drops repeats, so that a provider that is listed twice has one vote. */
export function distinctProviders(texts: readonly (string | URL)[]): URL[] {
  if (texts.length === 0 || texts.length > MAX_PROVIDERS) {
    throw new UsageError(`give from 1 to ${MAX_PROVIDERS} providers, not ${texts.length}`)
  }
  const urls: URL[] = texts.map(parseProviderUrl)
  const keys: string[] = urls.map((url) => providerName(url) + url.search)
  return urls.filter((url, index) => keys.indexOf(providerName(url) + url.search) === index)
}
