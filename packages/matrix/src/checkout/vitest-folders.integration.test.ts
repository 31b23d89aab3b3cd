import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { type Files, folderWith, repositoryWith, writeFiles } from '../../test/folders.ts'
import { Checkout } from './checkout.ts'
import { foldersFor, vitestFolders } from './vitest-folders.ts'

const vitest = (version: string, folder = '.') => ({
  [`${folder}/node_modules/vitest/package.json`]: JSON.stringify({ version }),
})
const ownConfig = (folder: string) => ({
  [`${folder}/package.json`]: '{}',
  [`${folder}/vitest.config.ts`]: '',
})

const foldersOf = async (files: Files) => vitestFolders(await folderWith(files), Object.keys(files))

const PACKAGES = {
  ...ownConfig('config'),
  'dependency/package.json': '{ "dependencies": { "vitest": "*" } }',
  'dev/package.json': '{ "devDependencies": { "vitest": "*" } }',
  'neither/package.json': '{ "description": "vitest" }',
  'neither/vite.config.ts': '',
  'neither/old.vitest.config.ts': '',
  'script/package.json': '{ "scripts": { "test": "vitest run" } }',
  'script/old.vite.config.ts': '',
  'vite/package.json': '{ "scripts": { "test": "vitest run" } }',
  'vite/vite.config.ts': '',
  'workspace/package.json': '{}',
  'workspace/vitest.workspace.ts': '',
}

test('finds the root, and then each package that has a config for vitest or names it', async () => {
  expect(await foldersOf({ ...vitest('5.0.0'), ...PACKAGES })).toEqual([
    '.',
    'config',
    'dependency',
    'dev',
    'script',
    'vite',
    'workspace',
  ])
})

test("leaves a package without any config to the root's, if there is one", async () => {
  expect(await foldersOf({ ...vitest('5.0.0'), ...PACKAGES, 'vitest.config.js': '' })).toEqual([
    '.',
    'config',
    'vite',
    'workspace',
  ])
})

test('leaves out a folder from which vitest cannot be imported', async () => {
  expect(await foldersOf({ ...vitest('4.0.0', 'a'), ...ownConfig('a'), ...ownConfig('b') })).toEqual(['a'])
})

test('leaves out fixtures, and installed, ignored and deleted packages', async () => {
  const kept = ['fixtures-tool', 'my-fixtures']
  const folders = [...kept, 'fixtures', 'a/__fixtures__/b', 'node_modules/a', 'ignored', 'deleted']
  const root = await repositoryWith(Object.assign({ '.gitignore': 'ignored' }, ...folders.map(ownConfig)))
  writeFiles(root, { ...vitest('5.0.0'), ...ownConfig('untracked') })
  rmSync(join(root, 'deleted'), { recursive: true })

  expect(vitestFolders(root, new Checkout(root).files())).toEqual(['.', 'untracked', ...kept])
})

test.each(['3.2.0', '3.10.0', '4.1.0', '10.0.0'])('takes vitest %s', async (version) => {
  expect(await foldersOf(vitest(version))).toEqual(['.'])
})

test.each(['0.34.6', '2.1.9', '3.0.0', '3.1.4'])('refuses vitest %s', async (version) => {
  await expect(foldersOf(vitest(version))).rejects.toThrow(
    `needs vitest 3.2 or later, and found "${version}"`,
  )
})

test('without vitest, says how to install it', async () => {
  await expect(foldersOf({})).rejects.toThrow(/vitest is not installed.*npm install --save-dev vitest/)
})

test.each([
  [
    ['app/admin/a.test.ts', 'lib', 'lib/src'],
    ['app/admin', 'lib'],
  ],
  [
    ['lib', 'lib-old'],
    ['.', 'app', 'app/admin', 'lib'],
  ],
])('for the tests in %j, starts the vitest of %j', (paths, folders) => {
  expect(foldersFor(['.', 'app', 'app/admin', 'lib'], paths)).toEqual(folders)
})
