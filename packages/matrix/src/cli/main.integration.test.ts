import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { UsageError } from '@testlevels/runtime'
import { describe, expect, test, vi } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { folderWith } from '../../test/folders.ts'
import { CAUGHT, part, report } from '../../test/reports.ts'
import { main } from './main.ts'

const BUG = { id: 'limit', description: '', caughtBy: ['unit'], seconds: 1 }
const HINT = 'If the tests reach this code through a build, name its command with --build.'

/** Runs the command line, with these results in place of any real work. */
async function run(
  argv: string[],
  { parts = [CAUGHT], bug = {}, signal = new AbortController().signal, error = '' } = {},
) {
  const [stdout, stderr]: [string[], string[]] = [[], []]
  const tryChange = vi.fn(async (_options) => (error ? Promise.reject(new TypeError(error)) : report(parts)))
  const tryBugs = vi.fn(async (_bugs, _options) => ({
    levelSeconds: { unit: 1 },
    bugs: [{ ...BUG, ...bug }],
  }))
  const io = { signal, print: (text: string) => stdout.push(text), warn: (text: string) => stderr.push(text) }

  const code = await main(argv, io, { tryChange, tryBugs })

  const [bugs, bugOptions] = tryBugs.mock.lastCall ?? []
  const options = tryChange.mock.lastCall?.[0] ?? bugOptions
  return { code, stdout: stdout.join('\n'), stderr, options, tried: bugs?.map(({ id }) => id) }
}

const patches = () =>
  folderWith(Object.fromEntries(['a', 'b', 'c'].map((id) => [`${id}.patch`, '--- a/x\n'])))

describe('change', () => {
  test('by default judges all of the change here, with no build, up to the first catch', async () => {
    const { options } = await run(['change'])

    expect(options).toMatchObject({ cwd: '.', base: undefined, build: undefined, allLevels: false })
    expect(options).toMatchObject({ exclude: [], shard: { index: 1, count: 1 } })
  })

  test.each([
    [['--base', 'next'], { base: 'next' }],
    [['--exclude', 'a', 'b', '--exclude', 'c'], { exclude: ['a', 'b', 'c'] }],
    [['--build', 'npm run build'], { build: 'npm run build' }],
    [['--all-levels'], { allLevels: true }],
    [['--shard', '2/4'], { shard: { index: 2, count: 4 } }],
  ])('passes on %j', async (flags, options) => {
    expect(await run(['change', ...flags])).toMatchObject({ options })
  })

  test.each([
    [0, 'nothing has changed', []],
    [0, 'nothing survives', [CAUGHT, part({ verdict: 'inconclusive' }), part({ verdict: 'no-behaviour' })]],
    [1, 'a part survives', [CAUGHT, part()]],
  ])('exits %i, and gives no hint, when %s', async (code, _when, parts) => {
    expect(await run(['change'], { parts })).toMatchObject({ code, stderr: [] })
  })

  test('hints at --build when something survives and nothing is caught, unless that was given', async () => {
    expect(await run(['change'], { parts: [part()] })).toMatchObject({ stderr: [HINT] })
    expect(await run(['change', '--build', 'make'], { parts: [part()] })).toMatchObject({ stderr: [] })
  })

  test('prints text, or in its place JSON or Markdown', async () => {
    expect((await run(['change'])).stdout).toMatch(/^Without each part of the change\n/)
    expect(JSON.parse((await run(['change', '--json'])).stdout)).toEqual(report([CAUGHT]))
    expect((await run(['change', '--markdown'])).stdout).toMatch(/^## Do the tests prove/)
  })

  test.each([
    [[], 'not tried'],
    [['--all-levels'], 'only here'],
  ])('--svg with %j also draws a heat map, in a folder that it makes', async (flags, label) => {
    const file = join(await folderWith(), 'a/b/map.svg')

    const { stdout } = await run(['change', '--svg', file, ...flags])

    expect(readFileSync(file, 'utf8')).toContain(`>${label}<`)
    expect(stdout).toContain('1 caught.')
  })
})

describe('bugs', () => {
  test('tries the patches, or the share of --shard, with the command of --build', async () => {
    const folder = await patches()

    expect(await run(['bugs', folder, '--all-levels'])).toMatchObject({ tried: ['a', 'b', 'c'] })
    expect(
      await run(['bugs', join(folder, 'c.patch'), folder, '--shard', '1/2', '--build', 'make']),
    ).toMatchObject({
      tried: ['c', 'b'],
      options: { build: 'make' },
    })
  })

  test.each([
    [0, {}],
    [1, { caughtBy: [] }],
    [2, { caughtBy: [], error: 'it does not apply' }],
  ])('exits %i for %j', async (code, bug) => {
    expect(await run(['bugs', await patches()], { bug })).toMatchObject({ code })
  })

  test('prints a table, or in its place JSON or Markdown, and draws the map too', async () => {
    const folder = await patches()
    const outputOf = async (...flags: string[]) => (await run(['bugs', folder, ...flags])).stdout

    expect(await outputOf('--svg', join(folder, 'map.svg'))).toMatch(/^limit\n/)
    expect(readFileSync(join(folder, 'map.svg'), 'utf8')).toContain('>limit<')
    expect(JSON.parse(await outputOf('--json'))).toEqual({ levelSeconds: { unit: 1 }, bugs: [BUG] })
    expect(await outputOf('--markdown')).toMatch(/^## Which level/)
  })
})

test("neither a test's name nor a line of progress can drive the terminal", async () => {
  const { stdout, stderr, options } = await run(['change'], {
    parts: [{ ...CAUGHT, firstFailure: '\u001b[2J' }],
  })
  options.progress('a\rb')

  expect(stdout).toContain(String.raw`unit: \u001b[2J`)
  expect(stderr).toEqual([String.raw`a\u000db`])
})

test('any failure is a usage error, whose exit code is 2, since 1 says that something survived', async () => {
  const error = await run(['change'], { error: 'a mistake of ours' }).catch((reason) => reason)

  expect(error).toBeInstanceOf(UsageError)
  expect(error).toMatchObject({ message: 'a mistake of ours', cause: expect.any(TypeError) })
})

test('passes Ctrl-C on, and then says only that it was interrupted', async () => {
  const signal = AbortSignal.abort()

  expect((await run(['change'], { signal })).options.signal).toBe(signal)
  await expect(run(['change'], { signal, error: 'killed' })).rejects.toThrow(/^interrupted$/)
})

test.each([
  [[], /^Usage: test-matrix/],
  [['judge'], /unknown command 'judge'$/],
  [['change', '--json', '--markdown'], /cannot be used with/],
  [['bugs'], /missing required argument/],
  [['bugs', 'a.diff', '--base', 'main'], /unknown option '--base'/],
])('exits 2 for %j, with the cause on stderr', async (argv, message) => {
  const { code, stdout, stderr, options } = await run(argv)

  expect({ code, stdout, options }).toEqual({ code: 2, stdout: '', options: undefined })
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
