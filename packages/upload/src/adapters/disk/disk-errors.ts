import { UnavailableError } from '../../core/errors.ts'

/** The code of a failed system call, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'syscall' in error ? (error as NodeJS.ErrnoException).code : undefined
}

/**
 * Throws a failed system call as an `UnavailableError` with no path in its message. Rethrows any other error.
 */
export function throwDiskError(cause: unknown): never {
  const code: string | undefined = codeOf(cause)
  if (code === undefined) throw cause
  const isFull: boolean = code === 'ENOSPC' || code === 'EDQUOT'
  throw new UnavailableError(isFull ? 'The disk is full.' : `The disk cannot be used (${code}).`, { cause })
}

/** For `catch`: turns a missing file into undefined, and throws for any other failure. */
export function ignoreMissing(cause: unknown): undefined {
  return codeOf(cause) === 'ENOENT' ? undefined : throwDiskError(cause)
}
