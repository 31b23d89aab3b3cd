import { expect, test } from 'vitest'
import { checkPluginOptions, type PluginOptions } from './options.ts'

test.each([
  [{ migration: 'drizzle' }, 'There is no option "migration"'],
  [{ migrations: '' }, '"migrations" must be the path of a folder'],
  [{ migrations: 'a', migrate: 'b' }, 'not both'],
  [{ inputs: ['a'] }, '"inputs" has no effect without "migrate"'],
  [{ env: true }, '"env" must be the name of a variable'],
  ['drizzle', 'must be an object'],
])('refuses %j', (options, message) => {
  expect(() => checkPluginOptions(options as PluginOptions)).toThrow(message)
})
