import { decodeText } from '@testlevels/runtime'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { Problem } from './problem.ts'

/**
 * Replaces Fastify's parsers, which turn a wrongly encoded "José" into "Jos\ufffd" without a word, and refuse
 * an empty body from clients that put a Content-Type on every request.
 */
export function acceptJson(app: FastifyInstance): void {
  app.removeAllContentTypeParsers()
  app.addContentTypeParser<Buffer>('application/json', { parseAs: 'buffer' }, (_request, bytes, done) => {
    let body: unknown
    try {
      body = bytes.length === 0 ? undefined : JSON.parse(decodeText(bytes, { fatal: true }))
    } catch (error) {
      const fault: string = error instanceof SyntaxError ? `JSON: ${error.message}` : 'UTF-8.'
      return done(new Problem(400, `The body is not valid ${fault}`))
    }
    done(null, body)
  })
  app.addContentTypeParser('*', async ({ headers, is404, routeOptions }: FastifyRequest) => {
    const isEmpty: boolean = !Number(headers['content-length']) && !headers['transfer-encoding']
    if (isEmpty || is404) return undefined
    const [wanted = 'application/json'] = routeOptions.schema?.consumes ?? []
    throw new Problem(415, `Send Content-Type: ${wanted}, not ${headers['content-type'] ?? 'none'}.`)
  })
}
