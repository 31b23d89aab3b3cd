import { answersRequests, type Handler } from './handlers.ts'
import { otherOrigins } from './origin.ts'
import type { Reach } from './reach.ts'

/** A response that has been read to its end. */
export interface Answer {
  status: number
  headers: Headers
  body: Uint8Array
}

/** The handlers gave nothing that Pact could compare. The message says why, and `found` what came instead. */
export class NoAnswerError extends Error {
  readonly found: string

  constructor(problem: string, found: string) {
    super(problem)
    this.found = found
  }
}

const LARGEST_BODY_MIB = 32

/** Offers the request to each handler in turn, as msw does, but with no network to fall back on. */
export async function answer(handlers: readonly Handler[], request: Request, reach: Reach): Promise<Answer> {
  const resolutionContext: { baseUrl: string } = { baseUrl: new URL(request.url).origin }
  const requestId: string = crypto.randomUUID()
  let silent: string | undefined

  for (const handler of handlers.filter(answersRequests)) {
    // Each interaction stands alone, so `once` handlers and generators start afresh.
    handler.reset?.()
    handler.isUsed = false
    const running: ReturnType<typeof handler.run> = handler.run({ request, requestId, resolutionContext })
    // Until it declines, a handler counts as reached: it may throw, or never return.
    const undo: () => void = reach.mark(handler)
    const result: Awaited<typeof running> = await running
    if (!result) undo()
    else if (result.response) return read(result.response)
    else silent = handler.info.header
  }

  if (silent) throw new NoAnswerError('the request would go to the network', `${silent} returned nothing`)
  const origins: string[] = otherOrigins(handlers, request)
  const hint: string =
    origins.length > 0 ? `handlers for ${origins.join(', ')}; set the origin to match` : 'none'
  throw new NoAnswerError('no handler matches', hint)
}

async function read(response: unknown): Promise<Answer> {
  if (!(response instanceof Response)) {
    throw new NoAnswerError('the handler returned something else', JSON.stringify(response))
  }
  const { type, status, headers, body } = response
  if (type === 'error') throw new NoAnswerError('the handler fakes a network error', 'HttpResponse.error()')
  if (headers.get('x-msw-intention') === 'passthrough') {
    throw new NoAnswerError('the request would go to the network', 'passthrough()')
  }

  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of body ?? []) {
    size += chunk.length
    if (size > LARGEST_BODY_MIB * 2 ** 20) {
      throw new NoAnswerError('the body is too large', `more than ${LARGEST_BODY_MIB} MiB`)
    }
    chunks.push(chunk)
  }
  return { status, headers, body: Buffer.concat(chunks) }
}
