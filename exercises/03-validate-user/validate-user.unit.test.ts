import { expect, test } from 'vitest'
import { invalidFields } from './validate-user.ts'

// Each row changes one thing about a user who is valid.
const valid = { name: 'Ada', email: 'ada@example.com', password: 'correct horse battery' }

test.each([
  ['an ordinary user', {}],
  // Add rows.
])('accepts %s', (_title, change) => {
  expect(invalidFields({ ...valid, ...change })).toEqual([])
})

test.each([
  ['an empty name', { name: '' }, ['name']],
  // Add rows.
])('refuses %s', (_title, change, fields) => {
  expect(invalidFields({ ...valid, ...change })).toEqual(fields)
})
