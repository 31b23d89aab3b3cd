import { UsageError } from '@testlevels/runtime'
import { expect, test } from 'vitest'
import { readSecret } from './secret.ts'

test.each([
  [undefined, undefined],
  [' ', undefined],
  ['s3cret\r\n', 's3cret'],
])('reads the variable %j as %j', (value, secret) => {
  expect(readSecret('TOKEN', value)).toBe(secret)
})

test('takes 1024 characters, and no more', () => {
  expect(readSecret('TOKEN', 'a'.repeat(1024))).toHaveLength(1024)
  expect(() => readSecret('TOKEN', 'a'.repeat(1025))).toThrow(UsageError)
})

test.each(['two words', 'pässword'])(
  'refuses %j, which no client could send, without showing it',
  (value) => {
    expect(() => readSecret('TOKEN', value)).toThrow(
      new UsageError(
        'TOKEN must be one word of at most 1024 ASCII characters, to fit in an Authorization header',
      ),
    )
  },
)
