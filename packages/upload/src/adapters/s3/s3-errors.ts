import { STATUS_CODES } from 'node:http'

/** What the SDK adds to an error. It has none of it when no answer came. */
interface SdkError extends NodeJS.ErrnoException {
  $response?: { statusCode: number; headers: Record<string, string | undefined> }
  $metadata?: { clockSkewCorrected?: boolean }
  /** These two are from the answer's body, which a HEAD request or a proxy does not give. */
  Code?: string
  Region?: string
}

const TRANSIENT_STATUSES: ReadonlySet<unknown> = new Set([408, 429, 500, 502, 503, 504])

const TRANSIENT_CODES: ReadonlySet<unknown> = new Set([
  'RequestTimeout',
  'OperationAborted',
  'SlowDown',
  // The bytes were damaged or cut off on the way.
  'BadDigest',
  'IncompleteBody',
  'XAmzContentSHA256Mismatch',
  // The network's.
  'ECONNRESET',
  'ECONNREFUSED',
  'EPIPE',
  'ETIMEDOUT',
  'EAI_AGAIN',
  'EHOSTUNREACH',
  'ENETUNREACH',
])

const detailsOf = (error: unknown): Partial<SdkError> => Object(error)

export const statusOf = (error: unknown): number | undefined => detailsOf(error).$response?.statusCode

/** Whether the same request may succeed in a moment. */
export function isTransient(error: unknown): boolean {
  const { Code, code, $metadata } = detailsOf(error)
  // The SDK learns the server's time from a refusal, and signs the next request with it.
  if ($metadata?.clockSkewCorrected) return true
  return TRANSIENT_STATUSES.has(statusOf(error)) || TRANSIENT_CODES.has(Code ?? code)
}

export function isConnectionRefused(error: unknown): boolean {
  return detailsOf(error).code === 'ECONNREFUSED'
}

/** For `catch`: turns a missing file into undefined. A missing bucket is a 404 too, and is thrown. */
export function ignoreMissing(error: unknown): undefined {
  if (statusOf(error) === 404 && detailsOf(error).Code !== 'NoSuchBucket') return undefined
  throw error
}

/** The keys are valid, and the policy does not allow this request. */
export function isDenied(error: unknown): boolean {
  return detailsOf(error).Code === 'AccessDenied'
}

/** An error that says what the store answered. The SDK's own is "UnknownError" for an answer with no body. */
export function describeError(
  error: unknown,
  { bucket, region }: { bucket: string; region: string },
): unknown {
  const { $response, Code, Region, message } = detailsOf(error)
  if (!$response) return error
  const { statusCode, headers } = $response
  const answer = `${statusCode} ${Code ?? STATUS_CODES[statusCode] ?? ''}`
  const itsRegion: string = headers['x-amz-bucket-region'] ?? Region ?? region
  const sentences: unknown[] = [
    `S3 answered ${answer} for the bucket ${bucket} in ${region}.`,
    itsRegion !== region && `The bucket is in another region: set AWS_REGION=${itsRegion}.`,
    // Without a code there was no body, and the message is the SDK's own.
    Code && message !== 'UnknownError' && message,
  ]
  return new Error(sentences.filter(Boolean).join(' '))
}
