import { expect, test } from 'vitest'
import * as library from '../src/index.ts'
import * as testing from '../src/testing.ts'

test('the library exports the client and its two errors', () => {
  expect(Object.keys(library).toSorted()).toEqual(['UnauthenticatedError', 'UnavailableError', 'UsersClient'])
})

test('the testing entry exports four fakes with their suites, the deprecated names and the handlers', () => {
  expect(new Set(Object.keys(testing))).toEqual(
    new Set([
      'FakeAuthenticator',
      'authenticatorSuite',
      'FakeFileStore',
      'fileStoreSuite',
      'FakeCache',
      'cacheSuite',
      'FakeMetadataStore',
      'metadataStoreSuite',
      'FakeCallers',
      'callersSuite',
      'FakeCatalog',
      'catalogSuite',
      'usersHandlers',
    ]),
  )
})
