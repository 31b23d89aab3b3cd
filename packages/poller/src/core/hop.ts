import { basicAuth } from '@testlevels/cli'
import type { HttpRules } from './http-rules.ts'

/** One request of a check: the first, or one that a redirect asked for. */
export interface Hop {
  url: URL
  method: string
  /** The user's own headers and credentials. */
  headers: Readonly<Record<string, string>>
  redirects: number
}

const MAX_REDIRECTS = 20
const REDIRECTS: ReadonlySet<number> = new Set([301, 302, 303, 307, 308])

export function firstHop(url: URL, { method, headers }: HttpRules): Hop {
  return { url, method, headers: { ...basicAuth(url), ...headers }, redirects: 0 }
}

/** Whether an answer sends the check on. A status that the user has listed as up is the final answer. */
export function isRedirect(status: number, { follow, statuses }: HttpRules): boolean {
  return follow && REDIRECTS.has(status) && !statuses.has(status)
}

export function nextHop(hop: Hop, status: number, location: string): Hop {
  if (hop.redirects === MAX_REDIRECTS) throw new Error(`too many redirects (more than ${MAX_REDIRECTS})`)
  // Node reads a header as Latin-1, and servers write this one in UTF-8.
  const url: URL | null = URL.parse(Buffer.from(location, 'latin1').toString(), hop.url.href)
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    throw new Error('redirected to something that is not an http or https URL')
  }
  const becomesGet: boolean = status === 303 ? hop.method !== 'HEAD' : status < 303 && hop.method === 'POST'
  return {
    url,
    method: becomesGet ? 'GET' : hop.method,
    headers: url.origin === hop.url.origin ? hop.headers : {},
    redirects: hop.redirects + 1,
  }
}
