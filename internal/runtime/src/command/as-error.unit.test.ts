import { expect, test } from 'vitest'
import { asError } from './as-error.ts'

test('leaves an error as it is', () => {
  const error = new RangeError('too far')

  expect(asError(error)).toBe(error)
})

test('makes any other value the message of an error', () => {
  expect(asError('offline')).toStrictEqual(new Error('offline'))
})
