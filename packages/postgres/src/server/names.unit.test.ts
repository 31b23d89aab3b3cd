import { expect, test } from 'vitest'
import { databaseName, RUN_DATABASE, templateName, templatesOf } from './names.ts'

const [PROJECT, RUN] = ['aaaaaaaaaaaaaaaa', '0123456789abcdef']
const mayBeDropped = (name: string) => [RUN_DATABASE, templatesOf(PROJECT)].some((ours) => name.match(ours))

test.each([
  ['a run’s database', databaseName(RUN, 12)],
  ['the project’s template', templateName(PROJECT, RUN)],
])('%s has the documented prefix, and may be dropped', (_, name) => {
  expect(name).toMatch(/^testlevels_[0-9a-f]{16}_/)
  expect(mayBeDropped(name)).toBe(true)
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
