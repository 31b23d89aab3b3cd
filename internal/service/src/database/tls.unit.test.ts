import { expect, test } from 'vitest'
import { tlsRemedy, withFullTlsCheck } from './tls.ts'

const APP = 'postgres://ada@db/app'

test.each([
  ['?sslmode=require', '?sslmode=verify-full'],
  ['?a=1&sslmode=prefer&b=2', '?a=1&sslmode=verify-full&b=2'],
  ['?sslmode=verify-ca&sslrootcert=ca.pem', '?sslmode=verify-full&sslrootcert=ca.pem'],
  ['?sslrootcert=system', '?sslmode=verify-full'],
  ['?sslrootcert=system&a=1', '?sslmode=verify-full&a=1'],
  [
    '?uselibpqcompat=true&sslmode=require&sslrootcert=system',
    '?uselibpqcompat=true&sslmode=verify-full&sslmode=verify-full',
  ],
])('names the full check in %s', (given, used) => {
  expect(withFullTlsCheck(APP + given)).toBe(APP + used)
})

test.each([
  '',
  '?sslmode=disable',
  '?sslmode=no-verify',
  '?sslmode=require&uselibpqcompat=true',
  '?uselibpqcompat=true&sslmode=require',
  '?sslrootcert=system.pem',
])('leaves the choice "%s" alone', (query) => {
  expect(withFullTlsCheck(APP + query)).toBe(APP + query)
})

test.each([
  [{ code: 'SELF_SIGNED_CERT_IN_CHAIN' }, 'sslrootcert='],
  [{ code: 'UNABLE_TO_VERIFY_LEAF_SIGNATURE' }, 'sslrootcert='],
  [{ code: 'UNABLE_TO_GET_ISSUER_CERT_LOCALLY' }, 'sslrootcert='],
  [{ code: 'CERT_HAS_EXPIRED' }, 'Renew'],
  [{ message: 'The server does not support SSL connections' }, 'sslmode=disable'],
  [{ message: 'no pg_hba.conf entry for host "10.0.0.1", no encryption' }, 'sslmode=verify-full'],
  [{ message: 'no pg_hba.conf entry for host "10.0.0.1", SSL off' }, 'sslmode=verify-full'],
  [{ message: 'SSL required' }, 'sslmode=verify-full'],
])('has a remedy for %j', (details, remedy) => {
  expect(tlsRemedy(Object.assign(new Error(), details))).toContain(remedy)
})

test('has no remedy for an error that is not about TLS', () => {
  expect(tlsRemedy(new Error('password authentication failed'))).toBeUndefined()
})
