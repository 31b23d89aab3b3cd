import { expect, test } from 'vitest'
import { isOutage } from './outage.ts'

const fromServer = (code: string, message = '') =>
  Object.assign(new Error(message), { code, severity: 'ERROR' })
const fromNetwork = (code: string, syscall?: string) => Object.assign(new Error(), { code, syscall })

test.each([
  ['a shutdown', fromServer('57P01')],
  ['a server that is starting up', fromServer('57P03')],
  ['a full disk', fromServer('53100')],
  ['too many connections', fromServer('53300')],
  ['a changed password', fromServer('28P01')],
  ['a server that has become read-only', fromServer('25006')],
  ['a broken connection', fromServer('08006')],
  ['an I/O error', fromServer('58030')],
  ["a query past the server's time limit", fromServer('57014')],
  ['a transaction that was idle for too long', fromServer('25P03')],
  ['a database that is gone', fromServer('3D000')],
  ['a write that lock_timeout stops', fromServer('55P03')],
  ['a reset connection', fromNetwork('ECONNRESET', 'read')],
  ['an unknown host', fromNetwork('ENOTFOUND', 'getaddrinfo')],
  ['a socket file that is gone', fromNetwork('ENOENT', 'connect')],
])('%s is an outage', (_, error) => {
  expect(isOutage(error)).toBe(true)
})

test.each([
  'ECONNREFUSED',
  'ECONNABORTED',
  'EPIPE',
  'ETIMEDOUT',
  'EAI_AGAIN',
  'EADDRNOTAVAIL',
  'EHOSTUNREACH',
  'EHOSTDOWN',
  'ENETUNREACH',
  'ENETDOWN',
])('the network error %s is an outage', (code) => {
  expect(isOutage(fromNetwork(code))).toBe(true)
})

test.each([
  ['a duplicate', fromServer('23505')],
  ['a syntax error', fromServer('42601')],
  ['a statement in a failed transaction', fromServer('25P02')],
  ['a query error that is worded like an outage', fromServer('P0001', 'Connection terminated')],
  ['a mistake that quotes the driver', new Error('expected Connection terminated')],
  ['a missing file', fromNetwork('ENOENT', 'open')],
  ['an error whose code is a number', new DOMException('gave up', 'AbortError')],
  ['a programming mistake', new TypeError('undefined is not a function')],
  ['a value that is no error', undefined],
])('%s is not an outage', (_, error) => {
  expect(isOutage(error)).toBe(false)
})
