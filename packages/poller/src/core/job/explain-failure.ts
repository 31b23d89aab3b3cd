const CAUSES: readonly [code: RegExp, cause: string][] = [
  [/ECONNREFUSED/, 'connection refused'],
  [/ENOTFOUND|EAI_/, 'DNS lookup failed'],
  [/ETIMEDOUT/, 'timeout while connecting'],
  [/ECONNRESET|EPIPE/, 'connection closed before the answer was complete'],
  [/UNREACH|ADDRNOTAVAIL/, 'host unreachable'],
  [/E[MN]FILE/, 'this machine has too many open files'],
  [/CERT|UNABLE_TO_VERIFY/, 'certificate not accepted'],
  [/EPROTO|ERR_SSL_/, 'TLS handshake failed, as when the port speaks plain HTTP'],
  [/HPE_HEADER_OVERFLOW/, 'the headers of the answer are too large'],
  [/HPE_/, 'the answer is not valid HTTP'],
  [/^Z_|ERR__ERROR_/, 'the body cannot be decompressed'],
]

/** Turns an error of Node's into one that names its cause in words, and keeps the code to search for. */
export function explainFailure(error: NodeJS.ErrnoException): Error {
  // A host with several addresses fails with one error for each, and no message of its own.
  const attempts: NodeJS.ErrnoException[] = error instanceof AggregateError ? error.errors : [error]
  for (const [pattern, cause] of CAUSES) {
    const code: string | undefined = attempts.find((attempt) => pattern.test(String(attempt.code)))?.code
    if (code) return new Error(`${cause} (${code})`, { cause: error })
  }
  return new Error(attempts.map(({ message }) => message).join('; '), { cause: error })
}
