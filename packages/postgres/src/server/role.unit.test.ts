import { expect, test } from 'vitest'
import { checkRole, isPrivileged } from './role.ts'

const role = { name: 'Ada', quoted: '"Ada"', superuser: false, canCreate: true, serverVersion: 13 }

test('takes a role with CREATEDB on Postgres 13', () => {
  expect(() => checkRole(role, 'db')).not.toThrow()
})

test.each([
  [{ serverVersion: 12 }, 'db is too old: it must be version 13 or later'],
  [{ canCreate: false }, 'Have an administrator run: ALTER ROLE "Ada" CREATEDB'],
])('refuses %j', (change, message) => {
  expect(() => checkRole({ ...role, ...change }, 'db')).toThrow(message)
})

test('a superuser on Postgres 15 may write to the catalogues', () => {
  expect(isPrivileged({ ...role, superuser: true, serverVersion: 15 })).toBe(true)
})

test.each([
  ['a superuser on Postgres 14', { superuser: true, serverVersion: 14 }],
  ['any other role', { superuser: false, serverVersion: 18 }],
])('%s may not write to the catalogues', (_, change) => {
  expect(isPrivileged({ ...role, ...change })).toBe(false)
})
