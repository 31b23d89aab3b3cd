/** Wraps a thrown value that is not an `Error`, such as a string, so that it has a message. */
export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown))
}
