import { readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { type Files, folderWith, newRepository, writeFiles } from '../../test/folders.ts'
import { isolateCleanUp } from '../../test/own-processes.ts'
import { checksPrice, stubVitest } from '../../test/stub-vitest.ts'
import { installVitest, PROJECT } from '../../test/user-repository.ts'
import type { Bug } from './bug.ts'
import { type TryBugsOptions, tryBugsWith } from './try-bugs.ts'

const BUG = {
  id: 'two',
  description: 'It costs 2.',
  diff: '--- a/price.js\n+++ b/price.js\n@@ -1 +1 @@\n-export const price = 1\n+export const price = 2\n',
}
const NOTICES = checksPrice('price === 1')
const RED = checksPrice('price === 7 || `expected ${price} to be 7`')

const tryBugs = (bugs: Bug[], options: TryBugsOptions) => tryBugsWith(stubVitest(), bugs, options)

/** A repository with a level for each test file. */
async function setup(tests: Files = { 'unit.test.js': NOTICES }) {
  const folder = await newRepository({ ...PROJECT, ...tests })
  installVitest(folder)
  const write = (files: Files) => writeFiles(folder, files)
  const { tmp } = await isolateCleanUp()
  const lines: string[] = []
  return { folder, write, tmp, lines, options: { cwd: folder, progress: (line: string) => lines.push(line) } }
}

test('tells how it goes: a bug that the files hold, one that does not apply, and a red test', async () => {
  const { write, lines, options } = await setup({ 'unit.test.js': NOTICES, 'e2e.test.js': RED })
  write({ 'price.js': 'export const price = 2\n' })
  const stale = { id: 'stale', description: '', diff: BUG.diff.replaceAll('const', 'let') }

  await tryBugs([stale, BUG], options)

  expect(lines).toEqual([
    'Your files already hold two, so it is undone in the scratch copy',
    'Finding the tests that each bug can affect',
    'Running them without a bug',
    '[1/2] stale',
    '  error',
    '[2/2] two',
    expect.stringMatching(/^ {2}caught by unit \(\d+ s\)$/),
    expect.stringMatching(/^Set aside: e2e.test.js > costs \(fails anyway: expected 1 to be 7/),
  ])
})

test('`levels`, `canNotice` and `firstCatch` narrow what is run', async () => {
  const { options } = await setup({
    'unit.test.js': NOTICES,
    'stub.test.js': NOTICES,
    'e2e.test.js': NOTICES,
    'browser.test.js': NOTICES,
  })
  const withNotes = { ...BUG, diff: `${BUG.diff}--- /dev/null\n+++ b/notes.md\n@@ -0,0 +1 @@\n+Why.\n` }

  const { bugs, levelSeconds } = await tryBugs([withNotes], {
    ...options,
    levels: ['stub', 'e2e', 'unit'],
    canNotice: (testFile, editedFile) => testFile !== 'stub.test.js' && editedFile === 'price.js',
    firstCatch: true,
  })

  expect(Object.keys(levelSeconds)).toEqual(['stub', 'e2e', 'unit'])
  expect(bugs[0].levels).toMatchObject({
    stub: { outcome: 'no tests' },
    e2e: { outcome: 'caught' },
    unit: { outcome: 'not tried' },
  })
})

test("runs the tests of a package with that package's vitest", async () => {
  const { options } = await setup({
    'lib/package.json': '{}',
    'lib/vitest.config.js': '',
    'lib/e2e.test.js': "import '../price.js'\nprice === 1",
  })

  const { bugs } = await tryBugs([BUG], options)

  expect(bugs).toMatchObject([{ caughtBy: ['e2e'] }])
})

test('`failOnce` takes the first failure for a catch', async () => {
  const failsOnce =
    "price === 1 || process.getBuiltinModule('fs').mkdirSync(`${folder}/failed`, { recursive: true }) === undefined"
  const { options } = await setup({ 'unit.test.js': checksPrice(failsOnce) })

  const { bugs } = await tryBugs([BUG], { ...options, failOnce: true })

  expect(bugs).toMatchObject([{ caughtBy: ['unit'] }])
})

test('`requireGreen` rejects when a test is red without a bug, and vitest still has its teardown', async () => {
  const { options } = await setup({ 'unit.test.js': RED })
  const events: string[] = []

  await expect(tryBugsWith(stubVitest(events), [BUG], { ...options, requireGreen: true })).rejects.toThrow(
    'fail without any bug',
  )

  expect(events.slice(-2)).toEqual(['tear down', 'end'])
})

test('builds in the root of a copy of the repository, and removes the copy even after a failure', async () => {
  const { folder, write, tmp, options } = await setup()
  write({ 'src/a.js': 'as it is' })
  const build = 'mv src/a.js b.js; cat b.js; false'

  await expect(tryBugs([], { ...options, cwd: join(folder, 'src'), build })).rejects.toThrow(
    'the build fails:\nas it is',
  )

  expect(readdirSync(join(folder, 'src'))).toEqual(['a.js'])
  expect(readdirSync(tmp)).toEqual([])
})

test('names an ignored file that is too large for the copy', async () => {
  const { write, lines, options } = await setup()
  write({ '.gitignore': 'video\nnode_modules', video: 101e6 })

  await expect(tryBugs([], { ...options, build: 'test -f video' })).rejects.toThrow('the build fails')

  expect(lines).toContain('Left out of the scratch copy, as ignored and too large: video')
})

test('refuses a patch of a file behind a link, even one that the file already holds', async () => {
  const { folder, options } = await setup()
  const outside = await folderWith({ 'tax.js': 'f(1)\n' })
  symlinkSync(outside, join(folder, 'lib'))
  const bugs = [0, 1].map((from) => ({
    ...BUG,
    diff: `--- a/lib/tax.js\n+++ b/lib/tax.js\n@@ -1 +1 @@\n-f(${from})\n+f(${from + 1})\n`,
  }))

  const results = (await tryBugs(bugs, options)).bugs

  expect(readFileSync(join(outside, 'tax.js'), 'utf8')).toBe('f(1)\n')
  expect(results).toMatchObject(bugs.map(() => ({ error: expect.stringContaining('does not apply') })))
})

test('stops when its signal aborts', async () => {
  const { options } = await setup()

  await expect(tryBugs([], { ...options, signal: AbortSignal.abort(new Error('Ctrl-C')) })).rejects.toThrow(
    'Ctrl-C',
  )
})
