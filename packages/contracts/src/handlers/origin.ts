import { URL } from 'node:url'
import { UsageError } from '@testlevels/runtime'
import { ANY, segmentsOf } from '../openapi/path-template.ts'
import { answersRequests, type Handler, type RequestHandler } from './handlers.ts'
import { hasMethod, type Route, routeOf } from './route.ts'

/** Returns what goes before a contract's paths: the origin, and a base path if it has one. */
export function parseOrigin(text = 'http://localhost'): string {
  const url: URL | null = URL.parse(text)
  if (!url || !['http:', 'https:'].includes(url.protocol) || url.href !== url.origin + url.pathname) {
    throw new UsageError(
      'The origin must be a URL such as https://api.example.com, with no password or query',
    )
  }
  return url.href.replace(/\/$/, '')
}

export interface Origins {
  /** The origin that the handlers expect, with a base path if they have one. Relative paths need none. */
  origin?: string
  /** The origins of single providers: by a pact's provider, or by an OpenAPI document's title or file name. */
  origins?: Readonly<Record<string, string>>
}

/** The origin for each contract, where a contract is the list of the names that it goes by. */
export function originsFor(contracts: string[][], { origin, origins = {} }: Origins): (string | undefined)[] {
  const byName = new Map<string, string>(
    Object.entries(origins).map(([name, url]) => [name, parseOrigin(url)]),
  )
  const unknown: string | undefined = [...byName.keys()].find((name) => !contracts.flat().includes(name))
  if (unknown !== undefined) {
    const known: string = [...new Set(contracts.map(([name]) => name))].join(', ')
    throw new UsageError(`There is an origin for "${unknown}", but the providers are: ${known}`)
  }
  const fallback: string | undefined = origin === undefined ? undefined : parseOrigin(origin)
  return contracts.map((names) => names.map((name) => byName.get(name)).find(Boolean) ?? fallback)
}

/** When no handler matches, says which origin would make one match. `path` is what follows the origin in use. */
export function originHint(
  handlers: readonly Handler[],
  method: string,
  origin: string,
  path: string,
): string {
  const wanted: string[] = segmentsOf(path.replace(/\?.*/, ''))
  const host: string = new URL(origin).origin
  const all: RequestHandler[] = handlers.filter(answersRequests)
  const fitting = new Set<string>(
    all
      .filter((each) => hasMethod(each, method))
      .flatMap((each) => prefixOf(routeOf(each), wanted, host) ?? []),
  )
  fitting.delete(origin)
  if (fitting.size > 0)
    return `a handler under another origin; set the origin to ${[...fitting].join(' or ')}`

  const others = new Set<string>(all.flatMap((each) => routeOf(each)?.origin ?? []))
  return others.size === 0 || others.has(host)
    ? 'none'
    : `handlers for ${[...others].join(', ')}; set the origin to match`
}

/** What the route has before `wanted`, if it ends in that. */
function prefixOf(route: Route | undefined, wanted: string[], host: string): string | undefined {
  if (!route || route.segments.length < wanted.length) return undefined
  const base: string[] = route.segments.slice(0, route.segments.length - wanted.length)
  const end: string[] = route.segments.slice(base.length)
  // Parameters alone would fit any path.
  const fits: boolean =
    end.every((segment, index) => segment.includes(ANY) || segment === wanted[index]) &&
    end.some((segment) => !segment.includes(ANY))
  return fits && !base.join('').includes(ANY) ? [route.origin ?? host, ...base].join('/') : undefined
}
