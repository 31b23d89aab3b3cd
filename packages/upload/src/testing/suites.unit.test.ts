import { expect, test } from 'vitest'
import * as testing from '../testing.ts'
import type { Test } from './suite.ts'

const { FakeAuthenticator, FakeCache, FakeCallers, FakeCatalog, FakeFileStore, FakeMetadataStore } = testing

/** Runs a suite with a runner of its own, and returns the titles of the tests that fail. */
async function failuresOf(suite: (test: Test) => void) {
  const tests = new Map<string, () => Promise<void>>()
  suite((title, body) => tests.set(title, body))
  const failures: string[] = []
  for (const [title, body] of tests) await body().catch(() => failures.push(title))
  return failures
}

const broken = <Subject extends object>(subject: Subject, methods: object) => Object.assign(subject, methods)
const letsAnyoneIn = { identify: async () => 'owner-1' }
const neverDeletes = { delete: async () => {} }
const neverRollsBack = {
  transaction(work: (tables: unknown) => unknown) {
    return work(this)
  },
}

// A suite that passed everything would prove nothing about the adapters that run it.
test.each<[string, (test: Test) => void, string]>([
  [
    'authenticatorSuite',
    (run) => testing.authenticatorSuite(run, () => broken(new FakeAuthenticator({}), letsAnyoneIn)),
    'refuses the token "unknown"',
  ],
  [
    'callersSuite',
    (run) => testing.callersSuite(run, () => broken(new FakeCallers({}), letsAnyoneIn)),
    'refuses the token "unknown"',
  ],
  [
    'cacheSuite',
    (run) => testing.cacheSuite(run, () => broken(new FakeCache(), neverDeletes)),
    'deletes the given key and no other',
  ],
  [
    'fileStoreSuite',
    (run) => testing.fileStoreSuite(run, () => broken(new FakeFileStore(), neverDeletes)),
    'deletes the one file and no other',
  ],
  [
    'metadataStoreSuite',
    (run) => testing.metadataStoreSuite(run, () => broken(new FakeMetadataStore(), neverRollsBack)),
    'a transaction that fails rolls both back, and rejects with the same error',
  ],
  [
    'catalogSuite',
    (run) => testing.catalogSuite(run, () => broken(new FakeCatalog(), neverRollsBack)),
    'a transaction that fails rolls both back, and rejects with the same error',
  ],
])('%s fails a broken adapter, under any runner', async (_name, suite, title) => {
  expect(await failuresOf(suite)).toContain(title)
})

test('metadataStoreSuite covers the images and the audit log too', async () => {
  const failures = await failuresOf((run) =>
    testing.metadataStoreSuite(run, () => Promise.reject(new Error())),
  )

  expect(failures).toEqual(
    expect.arrayContaining([expect.stringMatching(/^images: /), expect.stringMatching(/^audit log: /)]),
  )
})
