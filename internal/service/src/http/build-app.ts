import { fastify, type FastifyReply, type FastifyRequest } from 'fastify'
import type { ZodTypeProvider } from 'fastify-type-provider-zod'
import type { App, AppOptions, HttpLimits } from './app.ts'
import { causesOf } from './causes.ts'
import { frameworkProblem } from './framework-problem.ts'
import { acceptJson } from './json-body.ts'
import { batched } from './log-stream.ts'
import { addOpenRoutes } from './open-routes.ts'
import { Problem } from './problem.ts'
import { pathOf, RequestLog } from './request-log.ts'
import { refuseConnection, sendProblem } from './send-problem.ts'
import { ZOD_COMPILERS } from './zod-compilers.ts'

const LIMITS: HttpLimits = { requestMs: 30_000, silenceMs: 60_000 }
const MAX_BODY_BYTES = 16 * 1024
const HEADERS_MS = 10_000

export function buildApp(options: AppOptions): App {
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
  addOpenRoutes(app, options)
  return app
}
