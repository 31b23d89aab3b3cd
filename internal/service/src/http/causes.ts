/** The messages of an error and its causes. Its other properties can hold a row or a connection's password. */
export function causesOf(error: unknown, depth = 5): string[] {
  if (error === undefined || depth === 0) return []
  if (!(error instanceof Error)) return [typeof error === 'string' ? error : 'not an Error']
  const cause: unknown = error instanceof AggregateError ? error.errors[0] : error.cause
  return [`${error.name}: ${error.message}`, ...causesOf(cause, depth - 1)]
}
