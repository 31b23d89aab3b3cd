import { FakeClock } from '@testlevels/runtime/testing'
import { describe, expect, test } from 'vitest'
import { cacheSuite } from './cache-suite.ts'
import { authenticatorSuite } from './authenticator-suite.ts'
import { metadataStoreSuite } from './metadata-store-suite.ts'
import { FakeCache } from './fake-cache.ts'
import { FakeAuthenticator } from './fake-authenticator.ts'
import { FakeMetadataStore } from './fake-metadata-store.ts'
import { FakeFileStore } from './fake-file-store.ts'
import { FakeTempStore } from './fake-temp-store.ts'
import { fileStoreSuite } from './file-store-suite.ts'
import { tempStoreSuite } from './temp-store-suite.ts'

// The real adapters run these same suites. That is what lets the core's tests trust the fakes.
describe('FakeAuthenticator', () => {
  authenticatorSuite(test, (token) => new FakeAuthenticator({ [token]: 'owner-1' }))
})
describe('FakeFileStore', () => {
  fileStoreSuite(test, () => new FakeFileStore())
})
describe('FakeCache', () => {
  cacheSuite(test, () => new FakeCache())
})
describe('FakeMetadataStore', () => {
  metadataStoreSuite(test, () => new FakeMetadataStore())
})
describe('FakeTempStore', () => {
  tempStoreSuite(test, () => new FakeTempStore(new FakeClock()))
})

test.each([
  ['FakeFileStore', new FakeFileStore(), 'put'],
  ['FakeCache', new FakeCache(), 'set'],
])('%s lists its keys in order', async (_name, fake, store) => {
  for (const key of ['b', 'a']) await fake[store](key, Uint8Array.of(1))

  expect(fake.keys()).toEqual(['a', 'b'])
})
