import { chmodSync, readFileSync, renameSync, rmSync, symlinkSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { commitAll, git } from '@testlevels/harness/working-copy'
import { describe, expect, test } from 'vitest'
import {
  commit,
  folderWith,
  headOf,
  manyFiles,
  newRepository,
  repositoryWith,
  writeFiles,
} from '../../test/folders.ts'
import { Checkout } from './checkout.ts'

const changesIn = (folder: string, exclude?: string[]) =>
  new Checkout(folder)
    .changesSince('HEAD', exclude)
    .map(({ file, before, after }) => [file, before?.toString(), after?.toString()])

test('finds the root from a folder inside it', async () => {
  const root = await newRepository({ 'src/a.ts': '' })

  expect(new Checkout(join(root, 'src')).root).toBe(root)
})

test('refuses a folder outside any repository', async () => {
  const folder = await folderWith({ '.git': '' })

  expect(() => new Checkout(folder)).toThrow(/^Run this inside a git repository. git says: ./)
})

describe('the merge base', () => {
  test('is where the branch left its base, however far that has moved on', async () => {
    const root = await repositoryWith({}, 'next')
    commit(root)
    const fork = headOf(root, 'next')
    commit(root)
    git(root, ['switch', '--create', 'fix', fork])
    commit(root, 'Fix')

    expect(new Checkout(root).mergeBase('next')).toBe(fork)
  })

  test('is by default that of the first of the usual branches', async () => {
    const root = await newRepository({}, 'fix')
    const checkout = new Checkout(root)
    git(root, ['config', 'init.defaultBranch', 'ours'])
    const refs = [
      'remotes/origin/HEAD',
      'remotes/origin/main',
      'heads/main',
      'heads/master',
      'heads/trunk',
      'heads/develop',
      'heads/ours',
    ]

    for (const ref of refs.toReversed()) {
      commit(root)
      const head = headOf(root, 'fix')
      writeFiles(root, { [`.git/refs/${ref}`]: head })

      expect({ ref, base: checkout.mergeBase() }).toEqual({ ref, base: head })
    }
  })

  test('of a branch that does not exist is an error that names it', async () => {
    const checkout = new Checkout(await repositoryWith({}, 'fix'))

    expect(() => checkout.mergeBase()).toThrow(
      /^There is no branch or commit "main". Fetch it, or name another with --base.$/,
    )
    expect(() => checkout.mergeBase('--all')).toThrow('no branch or commit "--all"')
  })

  test('of an unrelated branch is an error', async () => {
    const root = await repositoryWith({ a: '' })
    git(root, ['switch', '--orphan', 'fix'])
    commit(root)

    expect(() => new Checkout(root).mergeBase()).toThrow(
      'HEAD and main have no merge base. Name another with --base.',
    )
  })

  test('that a shallow clone lacks is an error with the remedy', async () => {
    const root = await repositoryWith()
    git(root, ['switch', '--create', 'fix'])
    writeFiles(root, { '.git/shallow': `${commitAll(root)}\n` })

    expect(() => new Checkout(root).mergeBase()).toThrow(
      /no merge base.*git fetch --unshallow.*fetch-depth: 0/,
    )
    expect(() => new Checkout(root).mergeBase('next')).toThrow(/no branch.*git fetch --unshallow/)
  })
})

describe('the change', () => {
  test('has both versions of each edited, deleted, moved, staged and untracked file', async () => {
    const root = await repositoryWith({
      'with\ttab': 'old',
      ':1 like a mode': 'old',
      edited: 'old',
      deleted: 'old',
      moved: 'far',
      same: '',
      folder: 'old',
    })
    for (const file of [':1 like a mode', 'deleted', 'folder']) rmSync(join(root, file))
    renameSync(join(root, 'moved'), join(root, 'staged'))
    git(root, ['add', 'staged'])
    writeFiles(root, { 'with\ttab': 'new', edited: 'new', 'a/untracked': 'new', 'folder/b': 'new' })

    expect(changesIn(root)).toEqual([
      [':1 like a mode', 'old', undefined],
      ['a/untracked', undefined, 'new'],
      ['deleted', 'old', undefined],
      ['edited', 'old', 'new'],
      ['folder', 'old', undefined],
      ['folder/b', undefined, 'new'],
      ['moved', 'far', undefined],
      ['staged', undefined, 'far'],
      ['with\ttab', 'old', 'new'],
    ])
  })

  test('leaves out ignored files, installed packages, links, submodules and modes', async () => {
    const root = await repositoryWith({ '.gitignore': 'dist', 'a.sh': 'ls', 'now-a-link': '' })
    symlinkSync('a.sh', join(root, 'was-a-link'))
    commitAll(root)
    for (const file of ['was-a-link', 'now-a-link']) rmSync(join(root, file))
    symlinkSync('a.sh', join(root, 'now-a-link'))
    writeFiles(root, { 'dist/a.js': '', 'lib/node_modules/a/b.js': '', 'app/node_modules': '' })
    git(root, ['clone', '.', 'submodule'])
    chmodSync(join(root, 'a.sh'), 0o755)

    expect(changesIn(root)).toEqual([])
  })

  test('has the old version of a script that may be run', async () => {
    const root = await newRepository({ 'cli.js': 'old' })
    chmodSync(join(root, 'cli.js'), 0o755)
    commitAll(root)
    writeFiles(root, { 'cli.js': 'new' })

    expect(changesIn(root)).toEqual([['cli.js', 'old', 'new']])
  })

  test('leaves out each folder or glob of --exclude', async () => {
    const root = await repositoryWith({ 'examples/a/old.ts': 'old' })
    writeFiles(root, { 'examples/a/old.ts': 'new', 'src/a.gen.ts': '', 'src/a.ts': '', 'x/gen/b.ts': '' })

    expect(changesIn(root, ['examples', '**/*.gen.ts', '*/gen'])).toEqual([['src/a.ts', undefined, '']])
  })

  test('gives the old version the line ends that it would have on disk', async () => {
    const root = await repositoryWith({ '.gitattributes': '*.ts text eol=crlf', 'a.ts': 'old\r\n' })
    writeFiles(root, { 'a.ts': 'new\r\n' })

    expect(changesIn(root)).toEqual([['a.ts', 'old\r\n', 'new\r\n']])
  })

  test('is found without a write to the index', async () => {
    const root = await repositoryWith({ touched: 'same' })
    utimesSync(join(root, 'touched'), 1, 1)
    const index = readFileSync(join(root, '.git/index'))

    expect(changesIn(root)).toEqual([])
    expect(readFileSync(join(root, '.git/index'))).toEqual(index)
  })

  test('may have 1,000 files', async () => {
    const root = await repositoryWith()
    writeFiles(root, manyFiles(1000, String))
    expect(changesIn(root)).toHaveLength(1000)

    writeFiles(root, { more: '' })
    expect(() => changesIn(root)).toThrow(/1001 files, and the limit is 1000.*--exclude/)
  })

  test('may have 100 MB', async () => {
    const root = await repositoryWith()
    writeFiles(root, { a: 60e6, b: 40e6 })
    expect(new Checkout(root).changesSince('HEAD').length).toBe(2)

    writeFiles(root, { c: 1 })
    expect(() => new Checkout(root).changesSince('HEAD')).toThrow(/over the limit of 100 MB.*--exclude/)
  })
})

test('a file is named in code if a script of any kind has its name at the end of a string', async () => {
  const root = await repositoryWith({ 'notes.txt': '"in-text.md"', 'other.js': '// in-comment.md\n"aXmd"' })
  const kinds = ['js', 'mjs', 'cjs', 'jsx', 'ts', 'mts', 'cts', 'tsx']
  for (const kind of kinds) writeFiles(root, { [`src/a.${kind}`]: `read('./in.${kind}-page.md')` })
  writeFiles(root, { 'quotes.js': 'read("double.md", `back.md`)' })
  const named = [...kinds.map((kind) => `in.${kind}-page.md`), 'mail/double.md', 'back.md']
  const checkout = new Checkout(root)

  const found = [...named, 'in-text.md', 'in-comment.md', 'a.md'].filter((file) =>
    checkout.isNamedInCode(file),
  )

  expect(found).toEqual(named)
})

test('a name in the code of another package counts only with its folder', async () => {
  const root = await repositoryWith({
    'cli/a.js': 'read("SKILL.md", "@shop/plugin/settings.json")',
    'plugin/package.json': '{}',
    'plugin/a.js': 'read("own.md")',
  })
  const checkout = new Checkout(root)

  const found = ['plugin/SKILL.md', 'plugin/settings.json', 'plugin/texts/own.md'].filter((file) =>
    checkout.isNamedInCode(file),
  )

  expect(found).toEqual(['plugin/settings.json', 'plugin/texts/own.md'])
})
