import { describe } from 'vitest'
import { cacheSuite } from './cache-suite.ts'
import { callersSuite } from './callers-suite.ts'
import { catalogSuite } from './catalog-suite.ts'
import { FakeCache } from './fake-cache.ts'
import { FakeCallers } from './fake-callers.ts'
import { FakeCatalog } from './fake-catalog.ts'
import { FakeFileStore } from './fake-file-store.ts'
import { FakeSpool } from './fake-spool.ts'
import { fileStoreSuite } from './file-store-suite.ts'
import { spoolSuite } from './spool-suite.ts'

// The real adapters run these same suites. That is what lets the core's tests trust the fakes.
describe('FakeCallers', () => {
  callersSuite((token) => new FakeCallers({ [token]: 'owner-1' }))
})
describe('FakeFileStore', () => {
  fileStoreSuite(() => new FakeFileStore())
})
describe('FakeCache', () => {
  cacheSuite(() => new FakeCache())
})
describe('FakeCatalog', () => {
  catalogSuite(() => new FakeCatalog())
})
describe('FakeSpool', () => {
  spoolSuite(() => new FakeSpool())
})
