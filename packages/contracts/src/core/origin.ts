import { UsageError } from '@testlevels/cli'
import { answersRequests, type Handler } from './handlers.ts'

/** Returns what goes before a pact's paths: the origin, and a base path if it has one. */
export function parseOrigin(text = 'http://localhost'): string {
  const url: URL | null = URL.parse(text)
  if (!url || !['http:', 'https:'].includes(url.protocol) || url.href !== url.origin + url.pathname) {
    throw new UsageError(
      'The origin must be a URL such as https://api.example.com, with no password or query',
    )
  }
  return url.href.replace(/\/$/, '')
}

/** The origins, other than the request's, that handlers are written for: the likely cause when none matches. */
export function otherOrigins(handlers: readonly Handler[], request: Request): string[] {
  const origins = new Set<string | undefined>(
    handlers.filter(answersRequests).map(({ info }) => URL.parse(String(info.path))?.origin),
  )
  if (origins.has(new URL(request.url).origin)) return []
  return [...origins].filter((origin) => origin !== undefined)
}
