import { expect, test } from 'vitest'
import { explainFailure } from './explain-failure.ts'

const withCode = (code: string) => Object.assign(new Error('text from the other side'), { code })

test.each(['ENETUNREACH', 'EHOSTUNREACH', 'EADDRNOTAVAIL', 'EAFNOSUPPORT'])(
  'says that there is no IPv6 when a connection over it fails with %s',
  (code) => {
    expect(explainFailure(withCode(code), 6)).toBe(
      `this machine has no IPv6 connection that reaches it (${code})`,
    )
  },
)

test.each([
  ['ENETUNREACH', 'this machine has no connection that reaches it'],
  ['EAI_AGAIN', 'DNS found no address for it'],
  ['ERR_TLS_CERT_ALTNAME_INVALID', 'its certificate is not trusted'],
  ['UNABLE_TO_VERIFY_LEAF_SIGNATURE', 'its certificate is not trusted'],
  ['ENOTFOUND', 'DNS found no address for it'],
  ['EPROTO', 'the TLS handshake failed'],
  ['ERR_SSL_WRONG_VERSION_NUMBER', 'the TLS handshake failed'],
  ['EMFILE', 'the request failed'],
])('explains %s without quoting the message', (code, text) => {
  expect(explainFailure(withCode(code))).toBe(`${text} (${code})`)
})
