import { UnavailableError } from '../core/errors.ts'

/** The code of a failed system call, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'syscall' in error ? (error as NodeJS.ErrnoException).code : undefined
}

/** Reports a failed system call as an outage, and passes any other error on. Paths stay in the cause. */
export function throwDiskError(cause: unknown): never {
  const code: string | undefined = codeOf(cause)
  if (code === undefined) throw cause
  const isFull: boolean = code === 'ENOSPC' || code === 'EDQUOT'
  throw new UnavailableError(isFull ? 'The disk is full.' : `The disk cannot be used (${code}).`, { cause })
}

/** For `catch`: a missing file is undefined, and anything else an outage. */
export function ignoreMissing(cause: unknown): undefined {
  return codeOf(cause) === 'ENOENT' ? undefined : throwDiskError(cause)
}
