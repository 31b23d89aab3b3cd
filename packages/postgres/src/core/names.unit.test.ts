import { expect, test } from 'vitest'
import { hashOf } from './hash.ts'
import { databaseName, RUN_DATABASE, templateName, templatesOf } from './names.ts'

const [PROJECT, RUN] = [hashOf('shop'), '0123456789abcdef']
const mayBeDropped = (name: string) => [RUN_DATABASE, templatesOf(PROJECT)].some((ours) => name.match(ours))

test.each([databaseName(RUN, 12), templateName(PROJECT, hashOf('1.sql'))])('%s is ours to drop', (name) => {
  expect(name).toMatch(/^testlevels_[0-9a-f]{16}_/)
  expect(mayBeDropped(name)).toBe(true)
})

test.each([
  'testlevels_shop_1',
  `testlevels_${RUN.slice(1)}_1`,
  `testlevels_${RUN}_1_backup`,
  `old_testlevels_${RUN}_1`,
  `${templateName(PROJECT, RUN)}_backup`,
  `old_${templateName(PROJECT, RUN)}`,
  templateName(hashOf('another project'), RUN),
])('%s is not', (name) => {
  expect(mayBeDropped(name)).toBe(false)
})

test('text that moves from one file to the next changes the hash', () => {
  expect(hashOf('ab', 'c')).not.toBe(hashOf('a', 'bc'))
})
