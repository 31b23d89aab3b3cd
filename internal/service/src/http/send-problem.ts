import type { IncomingMessage } from 'node:http'
import type { Socket } from 'node:net'
import { Readable } from 'node:stream'
import { finished } from 'node:stream/promises'
import type { ConnectionError, FastifyReply } from 'fastify'
import { Problem, PROBLEM_TYPE, STATUS_CODES } from './problem.ts'

const LINGER_MS = 5000

export function sendProblem(reply: FastifyReply, problem: Problem): void {
  const request: IncomingMessage = reply.request.raw
  const body = Buffer.from(JSON.stringify(problem))
  // The route may have set these for the successful answer before it failed.
  for (const name of ['etag', 'content-disposition', 'cache-control']) reply.removeHeader(name)
  reply.code(problem.status).type(PROBLEM_TYPE).header('content-length', body.length)
  if (problem.status === 401) reply.header('www-authenticate', 'Bearer')
  if (problem.status === 503) reply.header('retry-after', '1')

  if (isStillSending(request)) reply.header('connection', 'close').send(Readable.from(linger(request, body)))
  else reply.send(body)
}

function isStillSending({ complete, destroyed, headers }: IncomingMessage): boolean {
  const hasBody: boolean = Number(headers['content-length']) > 0 || 'transfer-encoding' in headers
  return hasBody && complete === false && !destroyed
}

/**
 * Answers at once, then discards the rest of the request for a while. Closing on a client that is still
 * sending resets the connection, and it would see "broken pipe" in place of the answer.
 */
async function* linger(request: IncomingMessage, body: Buffer): AsyncGenerator<Buffer> {
  yield body
  await finished(request.unpipe().resume(), { signal: AbortSignal.timeout(LINGER_MS) }).catch(() => {})
}

const PARSER_ERRORS: Readonly<Record<string, [number, string]>> = {
  ERR_HTTP_REQUEST_TIMEOUT: [408, 'The request took too long to arrive.'],
  HPE_HEADER_OVERFLOW: [431, 'The headers are too large.'],
}

/** Answers what Node's parser gave up on. There is no reply to send it with, only the socket. */
export function refuseConnection(error: ConnectionError, socket: Socket): void {
  const [status, detail] = PARSER_ERRORS[error.code] ?? [400, 'The request is not valid HTTP.']
  const body: string = JSON.stringify(new Problem(status, detail))
  if (socket.writable) {
    socket.write(
      `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nContent-Type: ${PROBLEM_TYPE}\r\n` +
        `Content-Length: ${body.length}\r\nConnection: close\r\n\r\n${body}`,
    )
  }
  socket.destroy()
}
