import type { IncomingMessage, Server, ServerResponse } from 'node:http'
import type { FastifyBaseLogger, FastifyInstance } from 'fastify'
import type { ZodTypeProvider } from 'fastify-type-provider-zod'
import type { LogStream } from './log-stream.ts'
import type { Problem } from './problem.ts'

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
  // Imported on demand, so that a command that serves nothing starts without Fastify.
  const { buildApp } = await import('./build-app.ts')
  return buildApp(options)
}
