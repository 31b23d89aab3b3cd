import swagger from '@fastify/swagger'
import { fastify, type FastifyInstance, type RouteOptions } from 'fastify'
import { jsonSchemaTransform } from 'fastify-type-provider-zod'
import { ZOD_COMPILERS } from './zod-compilers.ts'

interface Info {
  title: string
  version: string
}

/** Returns the function that gives the OpenAPI document of the routes that are added to `app` from now on. */
export function describeRoutes(app: FastifyInstance, info: Info): () => Promise<object> {
  const routes: RouteOptions[] = []
  app.addHook('onRoute', (route) => void routes.push(route))
  let document: object | undefined
  return async () => (document ??= await buildDocument(routes, info))
}

/**
 * The plugin is slow to load, and can only join an app that has not started. So it joins a copy of the routes when
 * the document is first asked for, and no start waits for it.
 */
async function buildDocument(routes: RouteOptions[], info: Info): Promise<object> {
  const copy: FastifyInstance = fastify({ schemaController: ZOD_COMPILERS, exposeHeadRoutes: false })
  await copy.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info,
      components: { securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } },
      security: [{ bearer: [] }],
    },
    transform: jsonSchemaTransform,
  })
  for (const { method, url, schema, config } of routes)
    copy.route({ method, url, schema, config, handler() {} })
  await copy.ready()
  return copy.swagger()
}
