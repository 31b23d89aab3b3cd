const UNTRUSTED = /SELF_SIGNED|UNABLE_TO_(VERIFY_LEAF_SIGNATURE|GET_ISSUER_CERT)/

/**
 * The URL to give pg. pg 8 checks the certificate fully in three modes in which psql does not, and warns that
 * pg 9 will stop. Naming the full check keeps it, and spares the warning.
 */
export function withFullTlsCheck(url: string): string {
  // To psql, sslrootcert=system means the usual authorities and the full check. pg would look for such a file.
  const named: string = url.replace(/(?<=[?&])sslrootcert=system(?=&|$)/, 'sslmode=verify-full')
  if (/[?&]uselibpqcompat=true(&|$)/.test(url) && named === url) return url
  return named.replace(/(?<=[?&]sslmode=)(prefer|require|verify-ca)(?=&|$)/g, 'verify-full')
}

/** What to change in the URL, if the error is about TLS. */
export function tlsRemedy({ code = '', message }: NodeJS.ErrnoException): string | undefined {
  if (UNTRUSTED.test(code)) {
    return "Unlike psql, this program checks the server's certificate. Add sslrootcert=<your provider's CA file> to the URL, or use sslmode=no-verify to encrypt without the check."
  }
  if (code === 'ERR_TLS_CERT_ALTNAME_INVALID') {
    return 'Use a host that the certificate names. To check only who signed it, use sslmode=verify-ca&uselibpqcompat=true with sslrootcert=<file>.'
  }
  if (code === 'CERT_HAS_EXPIRED') return 'Renew it, or use sslmode=no-verify to encrypt without the check.'
  if (message.includes('does not support SSL')) return 'Use sslmode=disable to connect without encryption.'
  if (/no encryption|SSL off|SSL required/.test(message))
    return 'If it needs TLS, add sslmode=verify-full to the URL.'
  return undefined
}
