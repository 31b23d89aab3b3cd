import { URL } from 'node:url'
import type { Operation, Server } from './openapi-types.ts'
import type { OpenApi } from './openapi.ts'
import { ANY, type PathTemplate, segmentsOf } from './path-template.ts'

/** Where a path leads in the document. */
export interface Match {
  template: PathTemplate
  /** Those of the template's operations that have the method. */
  operations: Operation[]
  /** What comes before the template: `/v1`, or nothing. */
  base: string
  /** The values that the path gives to the template's parameters. */
  values: Map<string, string>
}

const LOCAL = /^https?:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/

/** Knows at which URLs an API is served: the origin that the user gave, or else the document's `servers`. */
export class Router {
  readonly api: OpenApi
  /** Empty when nothing says where the API is. */
  readonly origins: string[]
  readonly bases: string[]
  readonly #given: URL | undefined

  constructor(api: OpenApi, origin?: string) {
    const servers: URL[] = api.servers.flatMap(urlsOf)
    this.api = api
    this.#given = origin === undefined ? undefined : new URL(origin)
    const urls: URL[] = this.#given
      ? [this.#given]
      : servers.filter(({ protocol }) => protocol !== 'relative:')
    this.origins = [...new Set(urls.map((url) => url.origin))]
    // An origin without a path replaces only the host, so the servers' base paths still count.
    const bases: URL[] =
      this.#given && this.#given.pathname !== '/' ? urls : [...servers, ...(this.#given ? urls : [])]
    this.bases = [...new Set(bases.map(({ pathname }) => pathname.replace(/\/$/, '')))]
  }

  /** Whether a URL is this API's business. A handler with a relative path has no `origin`. */
  covers(origin: string | undefined, path: string): boolean {
    if (this.#given) {
      const base: string = this.#given.pathname.replace(/\/?$/, '/')
      return (origin ?? this.#given.origin) === this.#given.origin && `${path}/`.startsWith(base)
    }
    return !origin || this.origins.length === 0 || this.origins.includes(origin) || LOCAL.test(origin)
  }

  /** The closest route that has the method. */
  find(
    hasMethod: (method: string) => boolean,
    segments: string[],
    bases: string[] = this.bases,
  ): Match | undefined {
    let best: Match | undefined
    let closest: string | undefined
    for (const base of bases) {
      const prefix: string[] = segmentsOf(base)
      if (!prefix.every((segment, index) => segments[index] === segment || segments[index] === ANY)) continue
      const rest: string[] = segments.slice(prefix.length)
      for (const template of this.api.templates) {
        const digits: string | undefined = template.closeness(rest)
        if (digits === undefined) continue
        const closeness: string = '2'.repeat(prefix.length) + digits
        if (closest !== undefined && closeness <= closest) continue
        const operations: Operation[] = this.api
          .operationsAt(template.path)
          .filter(({ method }) => hasMethod(method))
        if (operations.length === 0) continue
        best = { template, operations, base, values: template.values(rest) }
        closest = closeness
      }
    }
    return best
  }
}

const MAX_URLS = 100

/** One URL for each value that the server's variables may have, the default first. */
function urlsOf({ url, variables }: Server): URL[] {
  let texts: string[] = [url]
  for (const [name, variable] of Object.entries(variables ?? {})) {
    const values: string[] = [variable?.default ?? [], variable?.enum ?? []].flat().map(String)
    const filled: string[] = texts.flatMap((text) => values.map((each) => text.replaceAll(`{${name}}`, each)))
    // The default is one of the enum's values too, and must not count twice.
    texts = [...new Set(filled)].slice(0, MAX_URLS)
  }
  return texts
    .map((text) => URL.parse(text.replace(/^\/\//, 'https://'), 'relative:/'))
    .filter((parsed) => parsed !== null)
}
