import type { IncomingMessage, Server, ServerResponse } from 'node:http'
import {
  fastify,
  type FastifyBaseLogger,
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
  type FastifyServerOptions,
} from 'fastify'
import { serializerCompiler, validatorCompiler, type ZodTypeProvider } from 'fastify-type-provider-zod'
import { frameworkProblem } from './framework-problem.ts'
import { acceptJson } from './json-body.ts'
import { batched, type LogStream } from './log-stream.ts'
import { addOpenRoutes } from './open-routes.ts'
import { Problem } from './problem.ts'
import { causesOf, pathOf, RequestLog } from './request-log.ts'
import { refuseConnection, sendProblem } from './send-problem.ts'

/** A Fastify app whose routes take zod schemas. */
export type App = FastifyInstance<Server, IncomingMessage, ServerResponse, FastifyBaseLogger, ZodTypeProvider>

export interface HttpLimits {
  /** How long a whole request may take to arrive; its headers get 10 s at most. Past it: 408. By default 30 s. */
  requestMs: number
  /** How long a connection may be silent, also while it waits for its answer. By default 60 s. */
  silenceMs: number
}

export interface AppOptions {
  /** For the OpenAPI document, like `version`. */
  title: string
  version: string
  /** Behind `/readyz`: rejects while a dependency is down. */
  ready: () => Promise<unknown>
  /** Turns the service's own errors into problems. For any other it returns undefined, which makes a 500. */
  toProblem: (error: unknown) => Problem | undefined
  limits?: Partial<HttpLimits>
  /** By default stderr. `false` for no log. */
  log?: LogStream | false
}

const LIMITS: HttpLimits = { requestMs: 30_000, silenceMs: 60_000 }
const MAX_BODY_BYTES = 16 * 1024
const HEADERS_MS = 10_000

// With `setValidatorCompiler` Fastify would first load Ajv, which slows every start.
const ZOD_COMPILERS = {
  compilersFactory: { buildValidator: () => validatorCompiler, buildSerializer: () => serializerCompiler },
} as unknown as FastifyServerOptions['schemaController']

/**
 * An app with `/healthz`, `/readyz` and `/openapi.json`, which answers every error with a problem. A schema's
 * refusal is 404 for `params` and 422 for the rest. OpenAPI marks a route as needing a bearer token unless
 * its schema says `security: []`; the check itself is the route's `onRequest` hook.
 *
 * @example
 * const app = await createApp({
 *   title: 'notes',
 *   version: '1.0.0',
 *   ready: () => pool.query('SELECT 1'),
 *   toProblem: (error) => (error instanceof NoSuchNote ? new Problem(404, error.message) : undefined),
 * })
 */
export async function createApp(options: AppOptions): Promise<App> {
  const { toProblem, log = batched(process.stderr) } = options
  const { requestMs, silenceMs } = { ...LIMITS, ...options.limits }

  function answerError(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
    const problem: Problem =
      error instanceof Problem ? error : (toProblem(error) ?? frameworkProblem(error, request))
    if (problem.status >= 500) {
      const stack: string | undefined =
        problem.status === 500 && error instanceof Error ? error.stack : undefined
      request.log.error({ cause: causesOf(problem.cause ?? error), stack }, problem.message)
    }
    sendProblem(reply, problem)
  }

  const logController = new RequestLog()
  const app: App = fastify({
    logger: log && { stream: log },
    logController,
    bodyLimit: MAX_BODY_BYTES,
    requestTimeout: requestMs,
    connectionTimeout: silenceMs,
    http: {
      headersTimeout: Math.min(HEADERS_MS, requestMs),
      connectionsCheckingInterval: Math.min(1000, requestMs),
    },
    // Fastify's own 503 is no problem document, and a request that has arrived may as well be served.
    return503OnClosing: false,
    frameworkErrors(error, request, reply) {
      answerError(error, request, reply)
      // These fail before they have a route, and Fastify reports only the end of requests that had one.
      logController.requestCompleted(undefined, request, reply)
    },
    clientErrorHandler: refuseConnection,
    schemaController: ZOD_COMPILERS,
  }).withTypeProvider<ZodTypeProvider>()

  app.setErrorHandler(answerError)
  app.setNotFoundHandler((request, reply) => {
    const route = `${request.method} ${pathOf(request)}`
    sendProblem(reply, new Problem(404, `There is no route ${route}. /openapi.json lists the routes.`))
  })
  acceptJson(app)
  await addOpenRoutes(app, options)
  return app
}
