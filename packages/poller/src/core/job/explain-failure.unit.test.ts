import { expect, test } from 'vitest'
import { explainFailure } from './explain-failure.ts'

const failure = (code: string) => Object.assign(new Error('as Node words it'), { code })

test.each([
  ['ECONNREFUSED', 'connection refused'],
  ['ENOTFOUND', 'DNS lookup failed'],
  ['EAI_AGAIN', 'DNS lookup failed'],
  ['ETIMEDOUT', 'timeout while connecting'],
  ['EPIPE', 'connection closed before the answer was complete'],
  ['EHOSTUNREACH', 'host unreachable'],
  ['ENETUNREACH', 'host unreachable'],
  ['EADDRNOTAVAIL', 'host unreachable'],
  ['ENFILE', 'this machine has too many open files'],
  ['EMFILE', 'this machine has too many open files'],
  ['CERT_HAS_EXPIRED', 'certificate not accepted'],
  ['UNABLE_TO_VERIFY_LEAF_SIGNATURE', 'certificate not accepted'],
  ['ERR_SSL_WRONG_VERSION_NUMBER', 'TLS handshake failed, as when the port speaks plain HTTP'],
  ['HPE_HEADER_OVERFLOW', 'the headers of the answer are too large'],
  ['HPE_INVALID_CONSTANT', 'the answer is not valid HTTP'],
  ['Z_DATA_ERROR', 'the body cannot be decompressed'],
])('explains %s as "%s"', (code, words) => {
  const cause = failure(code)

  expect(explainFailure(cause)).toMatchObject({ message: `${words} (${code})`, cause })
})

test('prefers the address that refused to the one that this machine cannot reach', () => {
  const error = new AggregateError([failure('ENETUNREACH'), failure('ECONNREFUSED')])

  expect(explainFailure(error).message).toBe('connection refused (ECONNREFUSED)')
})

test('keeps the words of errors that it does not know', () => {
  const cause = new AggregateError([new Error('one'), new Error('two')])

  expect(explainFailure(cause)).toMatchObject({ message: 'one; two', cause })
})
