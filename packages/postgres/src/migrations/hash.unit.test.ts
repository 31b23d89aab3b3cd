import { expect, test } from 'vitest'
import { hashOf } from './hash.ts'

test('text that moves from one file to the next changes the hash', () => {
  expect(hashOf('ab', 'c')).not.toBe(hashOf('a', 'bc'))
})
