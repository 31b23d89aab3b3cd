import { basicAuth } from '@testlevels/runtime'
import { type Cookie, cookieHeader, storeCookies } from './cookies.ts'
import type { HttpRules } from './http-rules.ts'

/** One request of a check: the first, or one that a redirect asked for. */
export interface Hop {
  url: URL
  method: string
  /** The user's own headers and credentials. */
  headers: Readonly<Record<string, string>>
  /** What the earlier answers of this check have set. */
  cookies: readonly Cookie[]
  redirects: number
}

export interface Redirect {
  status: number
  location: string
  setCookies?: readonly string[]
  /** When the answer came. */
  time: Date
}

const MAX_REDIRECTS = 20
const REDIRECTS: ReadonlySet<number> = new Set([301, 302, 303, 307, 308])

export function firstHop(url: URL, { method, headers }: HttpRules): Hop {
  return { url, method, headers: { ...basicAuth(url), ...headers }, cookies: [], redirects: 0 }
}

/** Whether an answer sends the check on. A status that the user has listed as up is the final answer. */
export function isRedirect(status: number, { follow, statuses }: HttpRules): boolean {
  return follow && REDIRECTS.has(status) && !statuses.has(status)
}

export function nextHop(hop: Hop, { status, location, setCookies = [], time }: Redirect): Hop {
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
    cookies: storeCookies(hop.cookies, setCookies, hop.url, time),
    redirects: hop.redirects + 1,
  }
}

/** The user's headers, with the cookies that belong to this hop's URL. */
export function headersOf({ url, headers, cookies }: Hop): Hop['headers'] {
  const cookie: string = cookies.length > 0 ? cookieHeader(cookies, url, headers.cookie) : ''
  return cookie ? { ...headers, cookie } : headers
}
