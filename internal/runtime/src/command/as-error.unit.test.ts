import { expect, test } from 'vitest'
import { asError } from './as-error.ts'

test('makes any other value the message of an error', () => {
  expect(asError('offline')).toStrictEqual(new Error('offline'))
})
