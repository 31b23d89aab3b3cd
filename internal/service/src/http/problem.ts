import { z } from 'zod'

// Not `import`, which reads every export of node:http, and so loads Node's WebSocket client at each start.
export const { STATUS_CODES } = process.getBuiltinModule('node:http')

export const PROBLEM_TYPE = 'application/problem+json'

export interface FieldError {
  field: string
  /** The rest of a sentence that starts with the field's name: "must have 3 to 50 characters". */
  message: string
}

const problemSchema = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string(),
  errors: z.array(z.object({ field: z.string(), message: z.string() })).optional(),
}) satisfies z.ZodType

/**
 * An error that is answered as an RFC 9457 problem. The client reads `detail` and `errors`; `cause` goes
 * only to the log. A 401 gets `WWW-Authenticate` and a 503 `Retry-After`.
 *
 * @example
 * throw new Problem(503, 'The database is unavailable.', { cause: error })
 */
export class Problem extends Error {
  override name = 'Problem'
  readonly status: number
  readonly errors: readonly FieldError[] | undefined

  constructor(
    status: number,
    detail: string,
    options: ErrorOptions & { errors?: readonly FieldError[] } = {},
  ) {
    super(detail, options)
    this.status = status
    this.errors = options.errors
  }

  /** The 422 that names each field, in `errors` and in its detail. */
  static invalid(errors: readonly FieldError[]): Problem {
    return new Problem(422, errors.map(({ field, message }) => `${field} ${message}`).join('; '), { errors })
  }

  toJSON(): object {
    const { status, message: detail, errors } = this
    return { type: 'about:blank', title: STATUS_CODES[status], status, detail, errors }
  }
}

interface ProblemResponse {
  description: string | undefined
  content: Record<string, { schema: typeof problemSchema }>
}

/**
 * Describes a route's failures for OpenAPI.
 *
 * @example
 * schema: { response: { 200: user, ...problems(401, 404, 503) } }
 */
export function problems(...statuses: number[]): Record<never, never> {
  const response = (status: number): ProblemResponse => ({
    description: STATUS_CODES[status],
    content: { [PROBLEM_TYPE]: { schema: problemSchema } },
  })
  return Object.fromEntries(statuses.map((status) => [status, response(status)]))
}
