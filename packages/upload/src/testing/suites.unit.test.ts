import { expect, test } from 'vitest'
import type { Image } from '../core/image.ts'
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

/** A store that passes each image through `change` when it is listed. */
function withListedImages(change: (image: Image) => Image) {
  const store = new FakeMetadataStore()
  const list = store.images.list.bind(store.images)
  store.images.list = async (owner, page) => {
    const { items, next } = await list(owner, page)
    return { items: items.map(change), next }
  }
  return store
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

test('metadataStoreSuite fails an adapter that changes a field of an image', async () => {
  const create = () => withListedImages((image) => ({ ...image, name: image.name.toLowerCase() }))

  expect(await failuresOf((run) => testing.metadataStoreSuite(run, create))).toContain(
    'images: turns a reservation into an image, with every field unchanged',
  )
})

test('metadataStoreSuite passes an adapter that returns images as instances of its own class', async () => {
  class Row {
    toString() {
      return 'a row'
    }
  }
  const create = () => withListedImages((image) => Object.assign(new Row(), image))

  expect(await failuresOf((run) => testing.metadataStoreSuite(run, create))).toEqual([])
})

test('metadataStoreSuite fails an adapter whose audit log keeps nothing', async () => {
  function create() {
    const store = new FakeMetadataStore()
    store.audit.append = async () => {}
    return store
  }

  expect(await failuresOf((run) => testing.metadataStoreSuite(run, create))).toContainEqual(
    expect.stringMatching(/^audit log: /),
  )
})
