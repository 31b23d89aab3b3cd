import { expect, test } from 'vitest'
import { extentOf } from './extent.ts'

const extent = (run: object) => extentOf({ flags: {}, filters: [], ...run })

test('a flag that chooses nothing leaves a run whole', () => {
  expect(extent({ flags: { pool: 'forks' } })).toEqual({ filtered: false, someTests: false })
})

test.each([
  { filters: ['cart'] },
  { flags: { project: ['web'] } },
  { flags: { shard: '1/2' } },
  { flags: { changed: true } },
  { flags: { cliExclude: ['a'] } },
  { flags: { bail: 1 } },
])('a run with %j leaves out files', (run) => {
  expect(extent(run)).toEqual({ filtered: true, someTests: false })
})

test.each([
  { filters: ['cart.test.ts:3'] },
  { flags: { testNamePattern: 'adds' } },
  { flags: { tagsFilter: ['slow'] } },
])('a run with %j leaves out tests of its files', (run) => {
  expect(extent(run)).toEqual({ filtered: true, someTests: true })
})
