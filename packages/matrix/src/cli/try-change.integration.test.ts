import { readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { git } from '@testlevels/harness/working-copy'
import { expect, test } from 'vitest'
import { commit, folderWith } from '../../test/folders.ts'
import { enterRepository, run, verdictsIn } from '../../test/run-main.ts'
import { checksPrice, stubConfig } from '../../test/stub-vitest.ts'

const SHOP = {
  'e2e.test.js': checksPrice('price > 1'),
  'tax.js': 'export const tax = 1\n',
}
/** Both levels need the fix of price.js, and no test needs that of tax.js. */
const TWO_FIXES = {
  'price.js': 'export const price = 2\n',
  'tax.js': 'export const tax = 2\n',
  'unit.test.js': checksPrice('price === 2'),
}

function commitOnBranch(folder: string, message: string) {
  git(folder, ['switch', '--create', 'fix'])
  commit(folder, message)
}

test('judges each part up to its first catch, and each new test, and exits 1 for a survivor', async () => {
  await enterRepository(SHOP, TWO_FIXES)

  const { code, stdout, stderr } = await run(['change', '--json', '--github', '--svg', 'a/b/map.svg'])

  expect(JSON.parse(stdout)).toMatchObject({
    changes: [
      { file: 'price.js', verdict: 'caught', caughtBy: ['unit'] },
      { file: 'tax.js', verdict: 'survived' },
    ],
    tests: [{ file: 'unit.test.js', name: 'costs', verdict: 'fails-without' }],
  })
  expect(stderr).toEqual([
    expect.stringMatching(/^Files changed since \w{7}: 3$/),
    'Running the tests with the change',
    'Running the new tests without the change',
    '[1/2] price.js:1 caught',
    '[2/2] tax.js:1 not caught yet',
    'Running all tests without the part that none has caught',
    '::warning file=tax.js,line=1,title=test-matrix::No test runs this file.',
  ])
  expect(readFileSync('a/b/map.svg', 'utf8')).toMatch(/^<svg [^]*>not tried</)
  expect(code).toBe(1)
})

test('--all-levels tries every level, and the first shard judges its share and the new tests', async () => {
  await enterRepository({ ...SHOP, 'stub.test.js': checksPrice('true') }, TWO_FIXES)

  const { code, stdout } = await run(['change', '--all-levels', '--shard=1/2', '--json', '--svg=map.svg'])

  expect(JSON.parse(stdout)).toMatchObject({
    changes: [{ file: 'price.js', caughtBy: expect.arrayContaining(['unit', 'e2e']) }],
    tests: [{ name: 'costs' }],
  })
  expect(readFileSync('map.svg', 'utf8')).toContain('>missed<')
  expect(code).toBe(0)
})

test('a later shard judges its share, in which a function counts once with its guard, and no new test', async () => {
  const others = {
    'a.js': 'export function f(n) {\n  if (n) return 1\n  return 2\n}\n',
    'b.js': '// B.',
    'z.js': '// Z.',
  }
  await enterRepository(SHOP, { ...TWO_FIXES, ...others })

  const { stdout, stderr } = await run(['change', '--shard=2/2', '--markdown', '--github'])

  expect(stdout).toMatch(/^## Do the tests prove/)
  expect(stdout).toContain('1 survived, 1 no-behaviour.')
  expect(stdout).not.toContain('New or changed test')
  expect(stderr.at(-1)).toMatch(/^::warning file=tax.js/)
})

const UNTESTED = { 'a.test.js': checksPrice('true') }
const FIX = { 'price.js': 'export const price = 2\n' }

test.each([
  [[], 0],
  [['--strict'], 1],
])(
  'a part without which --build fails is inconclusive, and with %j the exit code is %i',
  async (flags, exit) => {
    await enterRepository(UNTESTED, FIX)

    const { code, stdout } = await run(['change', '--build', 'grep "= 2" price.js', '--json', ...flags])

    expect(verdictsIn(stdout)).toEqual(['price.js inconclusive'])
    expect(code).toBe(exit)
  },
)

test('exits 1 for a test that the change breaks, even if a comment and a commit accept the parts', async () => {
  const { folder, write } = await enterRepository(
    { 'a.test.js': checksPrice('price === 1 || `expected ${price} to be 1`'), 'tax.js': 'f(1)\n' },
    { 'tax.js': 'f(2)\n' },
  )
  commitOnBranch(folder, 'Test-Matrix: accept tidier')
  write({ 'price.js': 'export const price = 2 // test-matrix: accept the same\n' })

  const { code, stdout } = await run(['change', '--json'])

  expect(JSON.parse(stdout)).toMatchObject({
    broken: [{ file: 'a.test.js', name: 'costs', message: expect.stringContaining('expected 2 to be 1') }],
    changes: [
      { verdict: 'accepted', reason: 'the same' },
      { verdict: 'accepted', reason: 'tidier' },
    ],
  })
  expect(code).toBe(1)
})

test('--tests runs only the tests below a path, and says so, and --include judges what is left out', async () => {
  await enterRepository(
    {
      'a.test.js': checksPrice('price === 2'),
      'b/b.test.js': 'true',
    },
    { ...FIX, 'b/a.css': 'a {}', 'b.svg': '<svg/>', 'log.js': "console.log('hi')\n" },
  )
  process.chdir('b')

  const { stdout } = await run(['change', '--github', '--tests', '.', '--include', '*.css', 'logging'])

  expect(stdout).toMatch(/^Without each part of the change\n/)
  expect(stdout).toMatch(/survived +b\/a.css:1\n +survived +log.js:1\n +survived +price.js:1\n/)
  expect(stdout).toContain('\n::warning file=price.js,line=1')
  expect(stdout).toContain('Left out (see --include): b.svg\n\nOnly the tests in b were run.')
})

test('refuses a path of --tests that holds no test', async () => {
  await enterRepository(UNTESTED, FIX)

  await expect(run(['change', '--tests', 'typo'])).rejects.toThrow('vitest finds no test file in "typo"')
})

test.each([
  [
    'a module',
    (folder) => ({ 'a.test.js': "import './alias.js'\ntrue", 'alias.js': `import '${folder}/price.js'` }),
  ],
  ['a test', (folder) => ({ 'a.test.js': checksPrice(`'${folder}/price.js' !== ''`) })],
])(
  'refuses %s that names the checkout by its absolute path, since no edit is seen there',
  async (_what, files) => {
    const { folder, write } = await enterRepository({}, FIX)
    write(files(folder))

    await expect(run(['change'])).rejects.toThrow(/The tests load .*price.js from your checkout/)
  },
)

test('leaves uncommitted work alone when a changed folder has become a link to it', async () => {
  const { folder } = await enterRepository({
    'lib/tax.js': 'export const tax = 1\n',
    'a.test.js': "import './lib/tax.js'\ntax > 0",
  })
  const sibling = await folderWith({ 'tax.js': 'export const tax = 2\n' })
  rmSync(join(folder, 'lib'), { recursive: true })
  symlinkSync(sibling, join(folder, 'lib'))

  await expect(run(['change'])).rejects.toThrow('lib/tax.js is behind a link')

  expect(readFileSync(join(sibling, 'tax.js'), 'utf8')).toBe('export const tax = 2\n')
})

test('hints at --build when no test seems to run any of the change, unless that was given', async () => {
  const HINT = 'If the tests reach this code through a build, name its command with --build.'
  await enterRepository(UNTESTED, { 'tax.js': 'export const tax = 2\n' })

  expect((await run(['change'])).stderr).toContain(HINT)
  expect((await run(['change', '--build', 'true'])).stderr).not.toContain(HINT)
})

test('takes a set-up file for a test once vitest names it, and plans the rest by the same rules', async () => {
  const { folder, write } = await enterRepository(
    {
      ...UNTESTED,
      'vitest.config.js': stubConfig({ setUpFiles: ['set-up.js'] }),
      'send.js': "read('mail.md')",
      'tax.js': 'f(1)\n',
    },
    { 'tax.js': 'f(2)\n' },
  )
  commitOnBranch(folder, 'Test-Matrix: accept tidier')
  write({
    'set-up.js': 'globalThis.ready = true',
    'a.css': '/* test-matrix: accept included */\na {}',
    'c.js': '// C.',
    'mail.md': 'Hi',
    'send.js': "console.log('hi') // test-matrix: accept included\nread('mail.md')",
  })

  const { stdout } = await run(['change', '--json', '--include', '*.css', 'logging'])

  expect(verdictsIn(stdout)).toEqual([
    'a.css accepted',
    'c.js no-behaviour',
    'mail.md survived',
    'send.js accepted',
    'tax.js accepted',
  ])
})

test('judges a new test even if the source is as it was', async () => {
  await enterRepository({}, UNTESTED)

  const { stdout } = await run(['change', '--json'])

  expect(JSON.parse(stdout)).toMatchObject({ changes: [], tests: [{ verdict: 'passes-either-way' }] })
})

test('says only that it was interrupted after Ctrl-C', async () => {
  await enterRepository(UNTESTED, FIX)

  await expect(run(['change'], AbortSignal.abort())).rejects.toThrow(/^interrupted$/)
})
