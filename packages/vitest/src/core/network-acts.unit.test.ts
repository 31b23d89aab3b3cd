import { expect, test } from 'vitest'
import { connecting, listening, lookingUp, querying, sendingDatagram } from './network-acts.ts'

test.each([
  'localhost',
  'LOCALHOST.',
  '127.0.0.1',
  '127.8.9.10',
  '::1',
  '::ffff:127.0.0.1',
  '0.0.0.0',
  '::',
  '',
])('a connection to "%s" needs only loopback', (host) => {
  expect(connecting([{ host, port: 80 }]).needs).toBe('loopback')
})

test.each([
  'example.com',
  'localhost.example.com',
  '127.0.0.1.example.com',
  '127.999.0.1',
  '192.0.2.1',
  '2001:db8::1',
])('a connection to %s needs the network', (host) => {
  expect(connecting([{ host, port: 80 }]).needs).toBe('network')
})

test.each([
  [[5432], 'localhost:5432'],
  [['5432', 'db'], 'db:5432'],
  [[[{ host: '::1', port: 80, path: null }, null]], '[::1]:80'],
  [['/run/db.sock'], '/run/db.sock'],
])('connect with %j names %s', (args, address) => {
  expect(connecting(args).description).toBe(`connect to ${address}`)
})

test('listening on any free port needs only loopback', () => {
  expect(listening([])).toEqual({ needs: 'loopback', description: 'listen on port 0' })
})

test('a datagram names its port, and not the offset or length before it', () => {
  expect(sendingDatagram([0, 4, 8125, 'statsd', () => {}])).toEqual({
    needs: 'network',
    description: 'send a datagram to statsd:8125',
  })
})

test('looking up an IP address is harmless', () => {
  expect(lookingUp('192.0.2.1')).toBeUndefined()
})

test.each([
  [['127.0.0.1:5353', '[::1]:5353'], 'loopback'],
  [['127.0.0.53'], 'network'],
  [['127.0.0.1:5353', '192.0.2.1:5353'], 'network'],
])('a query to the name servers %j needs %s', (servers, needs) => {
  expect(querying('example.com', servers).needs).toBe(needs)
})
