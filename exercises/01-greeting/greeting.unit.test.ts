import { expect, test } from 'vitest'
import { greet } from './greeting.ts'

test('greets a person by name', () => {
  expect(greet('Ada')).toBe('Hello, Ada!')
})

// Remove `.todo`, and give the test a function like the one above. Then go on with the README's other rules.
test.todo('uses the whole name')
