import { expect, test } from 'vitest'
import { Scope } from './scope.ts'

const permitted = (scope: Scope) =>
  ['loopback', 'network', 'process', 'write'].filter((needs) => scope.permits({ needs }))

test.each([
  [[], []],
  [['loopback'], ['loopback']],
  [['network'], ['loopback', 'network']],
  [
    ['process', 'write'],
    ['process', 'write'],
  ],
])('allowing %j permits %j', (allowed, expected) => {
  const scope = new Scope('a test')

  scope.allow(allowed)

  expect(permitted(scope)).toEqual(expected)
})

test('a permission reaches inwards, and not outwards', () => {
  const file = new Scope('file')
  const inner = new Scope('test', new Scope('suite', file))

  file.allow(['write'])
  inner.allow(['process'])

  expect(permitted(inner)).toEqual(['process', 'write'])
  expect(permitted(file)).toEqual(['write'])
})
