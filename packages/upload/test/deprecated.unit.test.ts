import { describe, expect, test } from 'vitest'
import type { Callers, Catalog } from '../src/index.ts'
import {
  cacheSuite,
  callersSuite,
  catalogSuite,
  FakeCache,
  FakeCallers,
  FakeCatalog,
  FakeFileStore,
  fileStoreSuite,
} from '../src/testing.ts'

// Everything here is written as a user of version 0.1.0 wrote it.
describe('callersSuite(create)', () => {
  callersSuite((token): Callers => new FakeCallers({ [token]: 'owner-1' }))
})
describe('catalogSuite(create)', () => {
  catalogSuite((): Catalog => new FakeCatalog())
})
describe('cacheSuite(create)', () => {
  cacheSuite(() => new FakeCache())
})
describe('fileStoreSuite(create)', () => {
  fileStoreSuite(() => new FakeFileStore())
})

test('FakeCatalog ages reservations by the function that it is given', async () => {
  let now = 1000
  const { records } = new FakeCatalog(() => now)
  await records.reserve('id-1', 'writer-1')

  now += 250

  expect(await records.reservations(1)).toEqual([{ id: 'id-1', writer: 'writer-1', ageMs: 250 }])
})
