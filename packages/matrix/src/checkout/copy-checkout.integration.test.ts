import { execFileSync } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  symlinkSync,
  utimesSync,
} from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { commitAll, git } from '@testlevels/harness/working-copy'
import { describe, expect, test } from 'vitest'
import { folderWith, newRepository, repositoryWith, writeFiles } from '../../test/folders.ts'
import { copyCheckout, tooLargeIn } from './copy-checkout.ts'

/** What each file and folder counts for, beside its bytes. */
const ENTRY = 4096

async function copyOf(checkout: string) {
  const copy = join(await folderWith(), 'copy')
  return { leftOut: copyCheckout(checkout, copy), copy }
}

test('copies the working files with their dates, untracked and ignored ones too', async () => {
  const root = await newRepository({ '.gitignore': '.env', 'src/a.ts': 'old' })
  writeFiles(root, { 'src/a.ts': 'new', '.env': '', 'new.git': '', 'test-matrix-12-abcdef/a': '' })
  utimesSync(join(root, 'src/a.ts'), 5, 7)
  execFileSync('mkfifo', [join(root, 'pipe')])

  const { copy, leftOut } = await copyOf(root)

  expect(readdirSync(copy).toSorted()).toEqual(['.env', '.git', '.gitignore', 'new.git', 'src'])
  expect(readFileSync(join(copy, 'src/a.ts'), 'utf8')).toBe('new')
  expect(statSync(join(copy, 'src/a.ts')).mtimeMs).toBe(7000)
  expect(leftOut).toEqual([])
})

test('a link into the repository leads into the copy, and any other stays', async () => {
  const [root, outside] = [await newRepository({ a: '' }), await folderWith()]
  symlinkSync('a', join(root, 'relative'))
  symlinkSync(join(root, 'a'), join(root, 'absolute'))
  symlinkSync(outside, join(root, 'outside'))

  const { copy } = await copyOf(root)

  expect(realpathSync(join(copy, 'relative'))).toBe(join(copy, 'a'))
  expect(realpathSync(join(copy, 'absolute'))).toBe(join(copy, 'a'))
  expect(realpathSync(join(copy, 'outside'))).toBe(outside)
})

test('links the installed packages of every folder, and copies none', async () => {
  const root = await newRepository({ 'app/a': '' })
  writeFiles(root, { 'node_modules/a/index.js': '', 'lib/node_modules/b/index.js': '' })
  symlinkSync('nowhere', join(root, 'app/node_modules'))

  const { copy } = await copyOf(root)

  for (const path of ['node_modules/a', 'lib/node_modules/b'])
    expect(realpathSync(join(copy, path))).toBe(join(root, path))
})

test("an installed package that imports the workspace's gets the copy's", async () => {
  const root = await newRepository({
    'lib/index.js': 'module.exports = __dirname',
    'node_modules/plugin/package.json': '{ "peerDependencies": { "lib": "*" } }',
    'node_modules/plugin/index.js': "module.exports = require('lib')",
  })
  symlinkSync('../lib', join(root, 'node_modules/lib'))

  const { copy } = await copyOf(root)

  expect(createRequire(join(copy, 'a.js'))('plugin')).toBe(join(copy, 'lib'))
})

test('the copy finds the nearest packages that are installed above the repository', async () => {
  const above = await folderWith({ 'node_modules/far': '', 'a/node_modules/near': '' })
  const root = join(above, 'a/b/repository')
  mkdirSync(root, { recursive: true })
  git(root, ['init'])

  const { copy } = await copyOf(root)

  expect(readdirSync(join(copy, '../node_modules'))).toEqual(['near'])
})

test('git has the history in the copy, even of a shallow clone, and an index of its own', async () => {
  const root = await repositoryWith({ a: 'old' })
  const head = commitAll(root)
  writeFiles(root, { '.git/shallow': `${head}\n`, a: 'edited' })

  const { copy } = await copyOf(root)
  git(copy, ['add', 'a'])

  expect(git(copy, ['rev-list', 'HEAD'])).toBe(`${head}\n`)
  expect(git(copy, ['status', '--porcelain'])).toBe('M  a\n')
  expect(git(root, ['status', '--porcelain'])).toBe(' M a\n')
})

describe('limits', () => {
  test('an ignored file or folder over 100 MB is left out, and named', async () => {
    const root = await newRepository({ '.gitignore': 'data\n*.bin' })
    writeFiles(root, { 'data/a': 60e6, 'data/b/c': 60e6, 'lib/a.bin': 2001e6, 'lib/a.ts': '' })

    const { copy, leftOut } = await copyOf(root)

    expect(leftOut).toEqual(['data', 'lib/a.bin'])
    expect([...leftOut, 'lib/a.ts'].filter((path) => existsSync(join(copy, path)))).toEqual(['lib/a.ts'])
  })

  test('an ignored folder of 100 MB is kept, as are installed packages and a file that git does not ignore', async () => {
    const root = await newRepository({ '.gitignore': 'fits\nover\nnode_modules' })
    writeFiles(root, {
      'fits/a': 100e6 - 2 * ENTRY,
      over: 100e6 - ENTRY + 1,
      'node_modules/a': 3e9,
      big: 200e6,
    })

    expect(tooLargeIn(root)).toEqual(new Set([join(root, 'over')]))
  })

  test('the copy may have 2,000 MB', async () => {
    const root = await newRepository()
    writeFiles(root, { a: 2000e6 - 2 * ENTRY })
    expect(tooLargeIn(root)).toEqual(new Set())

    writeFiles(root, { b: 0 })
    expect(() => tooLargeIn(root)).toThrow('over the limit of 2000 MB')
  })
})
