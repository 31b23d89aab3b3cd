import { expect, test } from 'vitest'
import { allow } from '../src/allow.ts'
import { levels } from '../src/index.ts'

test('levels() refuses a level that it does not have, and lists those that it has', () => {
  expect(() => levels({ integraton: {} })).toThrow(
    'no level "integraton". The levels are unit, stub, integration',
  )
})

test.each([[['disk']], [['write', 'disk']], [[]]])('allow() refuses %j, and lists what it takes', (what) => {
  expect(() => allow(...what)).toThrow(
    `'loopback', 'network', 'process', 'write', but got ${JSON.stringify(what)}`,
  )
})
