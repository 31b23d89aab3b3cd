import type { FastifyError, FastifyRequest, FastifySchemaValidationError } from 'fastify'
import { type FieldError, Problem } from './problem.ts'

const MAX_FIELD_ERRORS = 20

/** Turns Fastify's own errors into problems. Any other error is a bug: it gets a 500 that gives no details. */
export function frameworkProblem(error: unknown, request: FastifyRequest): Problem {
  const {
    code,
    statusCode = 500,
    message,
    validation,
    validationContext,
  }: Partial<FastifyError> = Object(error)

  if (code === 'FST_ERR_MAX_PARAM_LENGTH' || validationContext === 'params') {
    return new Problem(404, 'Nothing has this id.')
  }
  if (validationContext === 'body' && request.body === undefined) {
    return new Problem(400, 'The body is empty. Send a JSON object.')
  }
  if (validation) {
    const errors: FieldError[] = validation.flatMap((issue) => fieldErrors(issue, String(validationContext)))
    return Problem.invalid(errors.slice(0, MAX_FIELD_ERRORS))
  }
  if (code === 'FST_ERR_CTP_BODY_TOO_LARGE') {
    return new Problem(413, `The body is over the limit of ${request.routeOptions.bodyLimit} bytes.`)
  }
  // Errors from other libraries have a `statusCode` too, which is about their request and not this one.
  const isClientFault: boolean = String(code).startsWith('FST_') || request.raw.readableAborted
  if (isClientFault && statusCode >= 400 && statusCode < 500) return new Problem(statusCode, String(message))
  return new Problem(500, 'The service failed. Its log has the cause.', { cause: error })
}

function fieldErrors(issue: FastifySchemaValidationError, part: string): FieldError[] {
  const { keyword, instancePath, params, message = 'is not valid' } = issue
  if (keyword === 'unrecognized_keys') {
    return (params.keys as string[]).map((field) => ({ field, message: 'is not a known field' }))
  }
  return [{ field: instancePath.slice(1).replaceAll('/', '.') || part, message }]
}
