import { type FastifyReply, type FastifyRequest, LogController } from 'fastify'
import { causesOf } from './causes.ts'

/** One line for each request. Headers, query and body stay out of it, for any of them may hold a secret. */
export class RequestLog extends LogController {
  override incomingRequest(): void {}

  override requestCompleted(
    error: Error | null | undefined,
    request: FastifyRequest,
    reply: FastifyReply,
  ): void {
    const line = {
      method: request.method,
      path: pathOf(request),
      status: reply.statusCode,
      ms: Math.round(reply.elapsedTime),
      cause: error ? causesOf(error) : undefined,
    }
    request.log.info(line, 'request')
  }

  override streamError(error: Error, request: FastifyRequest, reply: FastifyReply): void {
    this.requestCompleted(error, request, reply)
  }
}

export function pathOf({ url }: FastifyRequest): string {
  const query: number = url.indexOf('?')
  return query === -1 ? url : url.slice(0, query)
}
