import { readdirSync, readFileSync } from 'node:fs'
import { UsageError } from '@testlevels/runtime'
import { commitAll, git } from '@testlevels/harness/working-copy'
import { describe, expect, test } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { folderWith, writeFiles } from '../../test/folders.ts'
import { enterFolder, enterRepository, run, verdictsIn } from '../../test/run-main.ts'
import { checksPrice } from '../../test/stub-vitest.ts'

// These repositories have no test, so vitest would fail if it were started.
describe('a change of comments and docs', () => {
  const COMMENTS = { 'a.js': '// A.', 'b.js': '// B.', 'c.js': '// C.', 'd.js': '// D.', 'notes.md': '' }

  test('is judged without vitest, and the exit code is 0', async () => {
    await enterRepository({}, { 'a.js': '// A.', 'notes.md': '' })

    const { code, stdout, stderr } = await run(['change', '--json'])

    expect(JSON.parse(stdout)).toMatchObject({
      changes: [{ file: 'a.js', verdict: 'no-behaviour' }],
      tests: [],
      setAside: [],
      leftOut: ['notes.md'],
    })
    expect(stderr).toEqual([expect.stringMatching(/^Files changed/)])
    expect(code).toBe(0)
  })

  test('still removes the copy of a run that was killed', async () => {
    const { tmp } = await enterRepository({}, COMMENTS)
    writeFiles(tmp, { 'test-matrix-999999999-abcdef/copy/a': '' })

    await run(['change'])

    expect(readdirSync(tmp)).toEqual([])
  })

  test('is compared with the branch of --base', async () => {
    const { folder, write } = await enterRepository({}, { 'a.js': '// A.' })
    git(folder, ['switch', '--create', 'next'])
    commitAll(folder)
    write({ 'b.js': '// B.' })

    const { stdout } = await run(['change', '--base', 'next', '--json'])

    expect(verdictsIn(stdout)).toEqual(['b.js no-behaviour'])
  })

  test.each([
    ['--exclude a.js b.* --exclude c.js', ['d.js']],
    ['--shard 2/2', ['b.js', 'd.js']],
  ])('is narrowed by %s', async (flags, files) => {
    await enterRepository({}, COMMENTS)

    const { stdout } = await run(['change', '--json', ...flags.split(' ')])

    expect(JSON.parse(stdout).changes.map(({ file }) => file)).toEqual(files)
  })

  test('fails with a usage error if the map cannot be written, since exit code 1 means a survivor', async () => {
    await enterRepository({}, COMMENTS)

    await expect(run(['change', '--svg', 'a.js/map.svg'])).rejects.toThrow(UsageError)
  })
})

describe('bugs', () => {
  const patch = (price: string) =>
    `--- a/price.js\n+++ b/price.js\n@@ -1 +1 @@\n-export const price = 1\n+export const price = ${price}\n`

  test('says which level catches each patch of a folder, and which patches cannot be tried', async () => {
    await enterRepository({
      'unit.test.js': checksPrice('price > 0'),
      'e2e.test.js': checksPrice('price === 1'),
      'bugs/a.patch': `It costs too much.\n\n${patch('2')}`,
      'bugs/b.patch': patch('2 - 1'),
      'bugs/c.patch': patch('='),
      'bugs/d.patch': patch('8').replace('= 1', '= 7'),
    })

    const { code, stdout } = await run(['bugs', 'bugs', '--json'])

    expect(JSON.parse(stdout).bugs).toMatchObject([
      {
        id: 'a',
        description: 'It costs too much.',
        levels: { unit: { outcome: 'missed' }, e2e: { firstFailure: 'e2e.test.js > costs' } },
      },
      { id: 'b', caughtBy: [], levels: { e2e: { outcome: 'missed' } } },
      { id: 'c', caughtBy: [], error: expect.stringContaining('does not build') },
      { id: 'd', caughtBy: [], error: expect.stringContaining('does not apply') },
    ])
    expect(code).toBe(2)
  })

  test('tries the share of --shard after the command of --build, draws it, and exits 1 for a survivor', async () => {
    await enterRepository({
      'a.test.js': "import './built.js'\nprice === 1",
      'bugs/a.patch': patch('2'),
      'bugs/b.patch': patch('3'),
      'bugs/c.patch': patch('2 - 1'),
    })

    const { code, stdout } = await run([
      'bugs',
      'bugs',
      '--shard=1/2',
      '--build=cp price.js built.js',
      '--markdown',
      '--svg=map.svg',
    ])

    expect(stdout).toMatch(/^## Which level[^]*\| a \| CAUGHT \|\n\| c \| missed \|\n/)
    expect(readFileSync('map.svg', 'utf8')).toContain('>only here<')
    expect(code).toBe(1)
  })

  test("keeps a bug's name from driving the terminal, in the results and in the progress", async () => {
    await enterRepository({ 'a.test.js': 'true', 'bugs/\u001b[2J.patch': patch('=') })

    const { stdout, stderr } = await run(['bugs', 'bugs', '--all-levels'])

    expect(stdout).toContain(String.raw`\u001b[2J was not measured`)
    expect(stderr).toContain(String.raw`[1/1] \u001b[2J`)
  })

  test('stops after Ctrl-C', async () => {
    await enterRepository({ 'a.test.js': 'true', 'my.diff': patch('2') })

    await expect(run(['bugs', 'my.diff'], AbortSignal.abort())).rejects.toThrow(/^interrupted$/)
  })

  test('prints a table, and exits 0 when each bug is caught', async () => {
    await enterRepository({ 'a.test.js': checksPrice('price === 1'), 'my.diff': patch('2') })

    const { code, stdout } = await run(['bugs', 'my.diff'])

    expect(stdout).toMatch(/^my +CAUGHT$/m)
    expect(code).toBe(0)
  })
})

test.each([
  [[], /^Usage: test-matrix/],
  [['judge'], /unknown command 'judge'$/],
  [['change', '--json', '--markdown'], /cannot be used with/],
  [['bugs'], /missing required argument/],
  [['bugs', 'a.diff', '--base', 'main'], /unknown option '--base'/],
])('exits 2 for %j, with the cause on stderr', async (argv, message) => {
  enterFolder(await folderWith())

  const { code, stdout, stderr } = await run(argv)

  expect({ code, stdout }).toEqual({ code: 2, stdout: '' })
  expect(stderr[0]).toMatch(message)
})

test('--version prints the version', async () => {
  expect(await run(['--version'])).toMatchObject({ code: 0, stdout: manifest.version })
})

test.each([
  [[], ['change [options]', 'bugs [options] <patch...>']],
  [
    ['change'],
    ['--base <ref>', '--exclude <glob...>', '--build <command>', '--all-levels', '--shard <n/of>'],
  ],
  [['bugs'], ['patch', '--json', '--markdown', '--svg <file>']],
])('--help after %j explains %j, and ends with examples and the exit codes', async (command, terms) => {
  const { code, stdout } = await run([...command, '--help'])
  const explained = [...stdout.matchAll(/^ {2}(\S.*?) {2,}\w/gm)].map(([, term]) => term)

  expect(code).toBe(0)
  expect(explained).toEqual(expect.arrayContaining(terms))
  expect(stdout).toMatch(/^Usage: test-matrix.*\n\n\w[^]*\nExamples:\n[^]*\nExits 0 .*, 1 .*, and 2 .*$/)
})
