import { expect, test } from 'vitest'
import * as library from '../src/index.ts'
import * as testing from '../src/testing.ts'

test('the main entry exports what the README lists, and nothing of HTTP', () => {
  expect(Object.keys(library).sort()).toEqual([
    'InvalidUserError',
    'PostgresUserStore',
    'UnknownFailureError',
    'UserExistsError',
    'UserNotFoundError',
    'UserService',
    'emailKey',
    'migrate',
  ])
})

test('the testing entry exports what the README lists', () => {
  expect(Object.keys(testing).sort()).toEqual([
    'FakeClock',
    'FakeUserStore',
    'failingUserStore',
    'userStoreSuite',
  ])
})
