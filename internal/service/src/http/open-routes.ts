import type { FastifyInstance, FastifySchema } from 'fastify'
import { z } from 'zod'
import { describeRoutes } from './openapi.ts'
import { Problem, problems } from './problem.ts'
import { publicPath } from './public-path.ts'

interface Service {
  title: string
  version: string
  ready: () => Promise<unknown>
}

const ok = z.object({ status: z.literal('ok') }) satisfies z.ZodType

/** The routes that need no token. Routes added after these appear in the OpenAPI document too. */
export function addOpenRoutes(app: FastifyInstance, { title, version, ready }: Service): void {
  const describe: () => Promise<object> = describeRoutes(app, { title, version })
  const open = (operationId: string, summary: string, response?: object): { schema: FastifySchema } => ({
    schema: { operationId, summary, security: [], ...(response && { response }) },
  })

  app.get('/healthz', open('health', 'Whether the process is up', { 200: ok }), async () => ({
    status: 'ok',
  }))

  app.get('/readyz', open('readiness', 'Whether it can serve', { 200: ok, ...problems(503) }), async () => {
    try {
      await ready()
    } catch (cause) {
      throw new Problem(503, 'A dependency is down. The log has the cause.', { cause })
    }
    return { status: 'ok' }
  })

  app.get('/openapi.json', open('openapi', 'This document'), async (request) => {
    const url: string = publicPath(request, '')
    return { ...(await describe()), ...(url && { servers: [{ url }] }) }
  })
}
