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

test.each([
  [{ superuser: true, serverVersion: 15 }, true],
  [{ superuser: true, serverVersion: 14 }, false],
  [{ superuser: false, serverVersion: 18 }, false],
])('whether %j may write to the catalogues is %s', (change, expected) => {
  expect(isPrivileged({ ...role, ...change })).toBe(expected)
})
