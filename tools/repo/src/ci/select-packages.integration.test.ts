import { appendFileSync, globSync, mkdirSync, readFileSync, renameSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { commitAll, copyCheckout, git } from '@testlevels/harness/working-copy'
import { expect, test } from 'vitest'
import { selectPackages } from './select-packages.ts'

const ROOT = resolve(import.meta.dirname, '../../../..')
const MANIFESTS = globSync('{exercises,*/*}/package.json', { cwd: ROOT }).filter(
  (file) => !file.startsWith('node_modules'),
)
const ALL = MANIFESTS.map(
  (file) => JSON.parse(readFileSync(join(ROOT, file), 'utf8')).name as string,
).toSorted()

/** A repository with this one's real package graph, and a second commit that changes `file`. */
async function setup(file: string, text = '\n') {
  const checkout = await scratchFolder()
  copyCheckout(ROOT, checkout, [
    ...MANIFESTS,
    'package.json',
    'pnpm-workspace.yaml',
    'pnpm-lock.yaml',
    'turbo.json',
    '.gitignore',
  ])
  const base = git(checkout, ['rev-parse', 'HEAD']).trim()
  mkdirSync(dirname(join(checkout, file)), { recursive: true })
  appendFileSync(join(checkout, file), text)
  commitAll(checkout)
  return { checkout, base }
}

const named = (...names: string[]) => names.map((name) => `@testlevels/${name}`)

test.each([
  ['packages/ipgetter/src/new.ts', named('acceptance', 'contracts', 'ipgetter')],
  ['packages/users/src/new.ts', named('acceptance', 'contracts', 'stack', 'users')],
  ['docs/design.md', []],
  ['docs/images/new.svg', []],
  ['packages/users/README.md', []],
])('a change to %s selects %j', async (file, selected) => {
  const { checkout, base } = await setup(file)

  expect(selectPackages(checkout, base)).toEqual(selected)
})

test.each(['internal/presets/src/vitest.ts', 'pnpm-lock.yaml', 'turbo.json', '.github/workflows/ci.yml'])(
  'a change to %s selects every package',
  async (file) => {
    const { checkout, base } = await setup(file)

    expect(selectPackages(checkout, base)).toEqual(ALL)
  },
)

test('a file that moves selects the package that it left', async () => {
  const { checkout } = await setup('examples/hello/notes.ts', 'export {}\n')
  renameSync(join(checkout, 'examples/hello/notes.ts'), join(checkout, 'notes.md'))
  commitAll(checkout)

  expect(selectPackages(checkout, 'HEAD~1')).toEqual(named('hello'))
})

test.each([
  ['a first push', '0'.repeat(40)],
  ['an event with no base', ''],
])('%s selects every package', async (_event, base) => {
  const { checkout } = await setup('docs/design.md')

  expect(selectPackages(checkout, base)).toEqual(ALL)
})

test('a shallow clone selects every package', async () => {
  const { checkout } = await setup('docs/design.md')
  const shallow = await scratchFolder()
  git(shallow, ['clone', '--depth=1', `file://${checkout}`, '.'])

  expect(selectPackages(shallow, 'HEAD')).toEqual(ALL)
})
