import type { RequestHandler } from '../handlers/handlers.ts'
import { hasMethod, type Route, routeOf } from '../handlers/route.ts'
import type { Operation, Parameter } from './openapi-types.ts'
import type { OpenApi } from './openapi.ts'
import { ANY } from './path-template.ts'
import type { Match, Router } from './router.ts'
import type { Target } from './sample-requests.ts'
import { examplesOf, sampleOf } from './sample-values.ts'

const originFor = (router: Router, route?: Route): string =>
  route?.origin ?? router.origins[0] ?? 'http://localhost'

/** The operations of the document that a handler stands for. */
export async function targetsOf(router: Router, handler: RequestHandler): Promise<Target[]> {
  // GraphQL handlers have no method.
  if (handler.info.method === undefined) return []
  const route: Route | undefined = routeOf(handler)
  if (!route) return probe(router, handler)
  if (!route.anyPrefix && !router.covers(route.origin, route.path)) return []

  const method = (name: string): boolean => hasMethod(handler, name)
  const match: Match | undefined = router.find(
    method,
    route.segments,
    route.anyPrefix ? [...router.bases, ''] : undefined,
  )
  if (!match) return route.anyPrefix ? probe(router, handler) : []
  const place = { origin: originFor(router, route), endsInSlash: route.path.endsWith('/') }
  return match.operations.map((operation) => ({ ...match, ...place, operation }))
}

/** Shows the handler a URL of each operation, and keeps those that it would take. */
async function probe(router: Router, handler: RequestHandler): Promise<Target[]> {
  const { api, bases } = router
  const origin: string = originFor(router)
  const targets: Target[] = []
  for (const template of api.templates) {
    for (const operation of api
      .operationsAt(template.path)
      .filter(({ method }) => hasMethod(handler, method))) {
      const candidates: Target[] = bases.flatMap((base) =>
        [pathValues(api, operation), new Map()].map((values) => ({
          origin,
          base,
          template,
          values,
          operation,
        })),
      )
      for (const target of candidates) {
        const url: string = origin + target.base + template.fill((name) => target.values.get(name) ?? '1')
        const request = new Request(url, { method: operation.method })
        // A predicate may throw on a request that has no body.
        if (!(await handler.test({ request, resolutionContext: { baseUrl: origin } }).catch(() => false)))
          continue
        targets.push(target)
        break
      }
    }
  }
  return targets
}

function pathValues(api: OpenApi, { parameters }: Operation): Map<string, string> {
  const valueOf = (parameter: Parameter): unknown =>
    examplesOf(api, parameter)[0] ?? (sampleOf(api, parameter.schema, 'required') || 1)
  return new Map(
    parameters.filter((each) => each.in === 'path').map((each) => [each.name, String(valueOf(each))]),
  )
}

/** The origin under which the document would have the handler's route. */
export function originThatFits(router: Router, handler: RequestHandler): string | undefined {
  const route: Route | undefined = routeOf(handler)
  if (!route) return undefined
  for (let length = 0; length < route.segments.length; length++) {
    const base: string = route.segments
      .slice(0, length)
      .map((segment) => `/${segment}`)
      .join('')
    if (base.includes(ANY)) break
    const bases: string[] = length === 0 ? [...router.bases, ''] : [base]
    if (router.find((name) => hasMethod(handler, name), route.segments, bases))
      return originFor(router, route) + base
  }
  return undefined
}
