import type { Family } from './address.ts'

const NO_ROUTE = /ENETUNREACH|EHOSTUNREACH|EADDRNOTAVAIL|EAFNOSUPPORT/

/**
 * Names the cause of a failed request. It goes by the error's code alone: the message may quote what the
 * other side sent, such as the names in its certificate.
 */
export function explainFailure(error: NodeJS.ErrnoException, family?: Family): string {
  const { code = error.name } = error
  return `${cause(code, family ? `IPv${family} ` : '')} (${code})`
}

function cause(code: string, version: string): string {
  if (NO_ROUTE.test(code)) return `this machine has no ${version}connection that reaches it`
  if (/ENOTFOUND|EAI_/.test(code)) return `DNS found no ${version}address for it`
  if (/CERT|UNABLE_TO_VERIFY/.test(code)) return 'its certificate is not trusted'
  if (/EPROTO|ERR_SSL/.test(code)) return 'the TLS handshake failed'
  if (code.startsWith('HPE_')) return 'its answer is not valid HTTP'
  if (code === 'ECONNREFUSED') return 'connection refused'
  if (code === 'ECONNRESET') return 'the connection was cut'
  return 'the request failed'
}
