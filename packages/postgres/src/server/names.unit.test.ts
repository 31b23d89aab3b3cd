import { expect, test } from 'vitest'
import { hashOf } from '../migrations/hash.ts'
import { connectionName, databaseName, RUN_DATABASE, templateName, templatesOf } from './names.ts'

const [PROJECT, RUN] = ['aaaaaaaaaaaaaaaa', '0123456789abcdef']
const mayBeDropped = (name: string) => [RUN_DATABASE, templatesOf(PROJECT)].some((ours) => name.match(ours))

test('the databases of a run and a project’s templates have the names that may be dropped', () => {
  const names = [databaseName(RUN, 12), templateName(PROJECT, RUN)]

  expect(names).toEqual([`testlevels_${RUN}_12`, `testlevels_${PROJECT}_v${RUN}`])
  expect(names.filter(mayBeDropped)).toEqual(names)
})

test.each([
  'testlevels_shop_1',
  `testlevels_${RUN.slice(1)}_1`,
  `testlevels_${RUN}_1_backup`,
  `old_testlevels_${RUN}_1`,
  `testlevels_${PROJECT}_v${RUN}_backup`,
  `old_testlevels_${PROJECT}_v${RUN}`,
  `testlevels_bbbbbbbbbbbbbbbb_v${RUN}`,
])('%s may not be dropped', (name) => {
  expect(mayBeDropped(name)).toBe(false)
})

test('a run’s connection shows the run, and its template if it has one', () => {
  expect([connectionName('run', 'v1'), connectionName('run')]).toEqual([
    'testlevels run v1',
    'testlevels run ',
  ])
})

test('a hash has 16 hex digits', () => {
  expect(hashOf('shop')).toMatch(/^[0-9a-f]{16}$/)
})

test('text that moves from one file to the next changes the hash', () => {
  expect(hashOf('ab', 'c')).not.toBe(hashOf('a', 'bc'))
})
