import type { FastifyRequest } from 'fastify'

// Plain segments only, so that the header can never turn a path into another host's address.
const PREFIX = /^(\/[\w.~%@+-]+){1,20}\/?$/

/**
 * One of our paths as the client must ask for it. A proxy that serves us under a sub-path names it in
 * X-Forwarded-Prefix.
 *
 * @example
 * reply.header('location', publicPath(request, `/notes/${id}`))
 */
export function publicPath({ headers }: Pick<FastifyRequest, 'headers'>, path: string): string {
  const prefix = String(headers['x-forwarded-prefix'])
  return PREFIX.test(prefix) ? prefix.replace(/\/$/, '') + path : path
}
