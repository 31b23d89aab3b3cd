import { expect, test } from 'vitest'
import { portOf } from './poll-tcp.ts'

test.each([
  ['postgres://db.test', 5432],
  ['postgresql://db.test', 5432],
  ['redis://cache.test', 6379],
  ['rediss://cache.test', 6379],
  ['postgres://db.test:6543', 6543],
  ['tcp://db.test:80', 80],
])('takes the port of %s to be %d', (url, port) => {
  expect(portOf(new URL(url))).toBe(port)
})
