import { existsSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { FakeClock } from '@testlevels/runtime/testing'
import { describe, expect, test, vi } from 'vitest'
import { folderWith, repositoryWith } from '../../test/folders.ts'
import { confine } from '../../test/own-processes.ts'
import { playVitest, type Script, scriptedLauncher, type VitestScript } from '../../test/scripted-launcher.ts'
import { NO_EDITS } from '../core/suite.ts'
import { withWorkbench, Workbench } from './workbench.ts'

interface Options {
  /** For each folder, its tests as `level:file` and what else its vitest does, or why that does not start. */
  vitests?: Record<string, (VitestScript & { tests: string[] }) | string>
  build?: Script
}

const edit = (file: string, text?: string) =>
  new Map([[file, text === undefined ? undefined : Buffer.from(text)]])

async function setup({ vitests = { '.': { tests: ['unit:a.test.ts'] } }, build }: Options = {}) {
  const root = await folderWith({ 'a.ts': 'old', 'a.sql': 'old', 'inline.ts': 'if (import.meta.vitest) {}' })
  const launcher = scriptedLauncher((started) => {
    if (started.command[0] === 'sh') return build!(started)
    const vitest = vitests[relative(root, started.cwd) || '.']!
    if (typeof vitest === 'string') return started.reply({ type: 'failed', message: vitest })
    const files = vitest.tests
      .map((name) => name.split(':'))
      .map(([level, file]) => ({ level, path: join(root, file) }))
    return playVitest({ ...vitest, files, support: [join(started.cwd, 'set-up.ts')] })(started)
  }, root)
  const [clock, stop, progress] = [new FakeClock(), new AbortController(), [] as string[]]
  const bench = new Workbench(launcher, {
    build: build && 'make',
    clock,
    signal: stop.signal,
    progress: (line) => progress.push(line),
  })
  const findTests = () => bench.findTests(Object.keys(vitests))
  return { bench, findTests, root, clock, stop, progress, started: launcher.started }
}

async function ready(options?: Options) {
  const parts = await setup(options)
  await parts.findTests()
  return parts
}

describe('finding the tests', () => {
  test("a package's own vitest takes its files from the root's", async () => {
    const { bench } = await ready({
      vitests: {
        '.': { tests: ['default:a.test.ts', 'default:lib/b.test.ts'] },
        lib: { tests: ['unit:lib/b.test.ts'] },
      },
    })

    expect(bench.files).toEqual([
      { file: 'a.test.ts', level: 'default', folder: '.' },
      { file: 'lib/b.test.ts', level: 'unit', folder: 'lib' },
    ])
  })

  test.each([
    ["no package gets a vitest if the root's config has projects", '.', 1],
    ["projects in a package's config spare no other", 'lib', 3],
  ])('%s', async (_what, folder, count) => {
    const vitests = Object.fromEntries(
      ['.', 'lib', 'app'].map((name) => [
        name,
        { tests: [`unit:${name}/a.test.ts`], hasProjects: name === folder },
      ]),
    )

    expect((await ready({ vitests })).started).toHaveLength(count)
  })

  test('set-up files belong to the tests, and a file that holds its own tests does not', async () => {
    const { bench } = await ready({ vitests: { '.': { tests: ['unit:a.test.ts', 'unit:inline.ts'] } } })

    expect(bench.testPaths).toEqual(new Set(['set-up.ts', 'a.test.ts']))
  })

  test('a package whose vitest does not start is set aside', async () => {
    const { bench, progress } = await ready({
      vitests: { template: 'no plugin', lib: { tests: ['unit:lib/a.test.ts'] } },
    })

    expect(progress).toEqual(['Set aside: vitest does not start in "template": no plugin'])
    expect(bench.files).toHaveLength(1)
  })

  test.each<[string, Options, string]>([
    [
      "the root's vitest does not start",
      { vitests: { '.': 'bad', lib: { tests: ['unit:a.test.ts'] } } },
      'vitest does not start in ".": bad\nSee that `vitest run` works there.',
    ],
    ['the only vitest does not start', { vitests: { lib: 'bad' } }, 'vitest does not start in "lib"'],
    ['there is no test', { vitests: { '.': { tests: [] } } }, 'vitest finds no test file'],
    [
      'the build fails',
      { build: (sh) => sh.exit(1, `${sh.cwd}/a.ts is \u001b[31mbad`) },
      'With your code as it is, the build fails:\na.ts is bad\nMend it, or correct --build.',
    ],
  ])('it is an error if %s', async (_when, options, message) => {
    await expect(ready(options)).rejects.toThrow(message)
  })
})

describe('a run', () => {
  const LEVELS = { tests: ['unit:a.test.ts', 'e2e:b.test.ts', 'unit:c.test.ts'] }
  const failing = () => ({ tests: [{ name: 'works', state: 'failed' as const }] })

  test('goes level by level, and folder by folder', async () => {
    const { bench, started } = await ready({
      vitests: { '.': LEVELS, lib: { tests: ['unit:lib/d.test.ts'] } },
    })

    const runs = await bench.run(NO_EDITS, bench.files, {})

    expect(runs.map(({ testFile }) => testFile.file)).toEqual([
      'a.test.ts',
      'c.test.ts',
      'b.test.ts',
      'lib/d.test.ts',
    ])
    expect(started.map(({ requests }) => requests.length)).toEqual([2, 1])
  })

  test.each([
    ['stops after the level with a failure', () => [], 2],
    ['goes on after a failure that is excused', () => ['works'], 3],
    ['goes on after any failure, unless told to stop', undefined, 3],
  ])('%s', async (_what, stopUnless, count) => {
    const resultOf = (path: string) => (path.endsWith('c.test.ts') ? failing() : { tests: [] })
    const { bench } = await ready({ vitests: { '.': { ...LEVELS, resultOf } } })

    expect(await bench.run(NO_EDITS, bench.files, { stopUnless })).toHaveLength(count)
  })

  test('gives messages without the path of the copy', async () => {
    const resultOf = (path: string) => ({
      loadError: path,
      tests: [{ ...failing().tests[0], message: `in ${path}` }],
    })
    const { bench } = await ready({ vitests: { '.': { tests: ['unit:a.test.ts'], resultOf } } })

    expect(await bench.run(NO_EDITS, bench.files, {})).toMatchObject([
      { loadError: 'a.test.ts', tests: [{ message: 'in a.test.ts' }] },
    ])
  })

  test('of no file makes no edit', async () => {
    const { bench } = await ready()

    expect(await bench.run(edit('a.ts', 'new'), [], {})).toEqual([])
    expect(bench.textOf('a.ts')).toBe('old')
  })

  test('has vitest swap an edited script, and stay warm', async () => {
    const { bench, started, root } = await ready()

    await bench.run(edit('a.ts', 'new'), bench.files, {})

    expect(started).toMatchObject([{ requests: [{ paths: [join(root, 'a.ts')] }, { type: 'run' }] }])
  })

  test.each([
    ['is no script', new Map([...edit('a.ts', 'new'), ...edit('a.sql', 'new')])],
    ['comes', edit('b.ts', 'new')],
    ['goes', edit('a.ts')],
  ])('starts vitest anew for a file that %s', async (_what, edits) => {
    const { bench, started } = await ready()

    await bench.run(edits, bench.files, {})

    expect(started).toMatchObject([{ ended: true }, { ended: false }])
  })
})

describe('the build', () => {
  test('runs in the root at the start and after each edit, and vitest starts anew', async () => {
    const built: string[] = []
    const { bench, started, root } = await ready({
      build(sh) {
        built.push(readFileSync(join(sh.cwd, 'a.ts'), 'utf8'))
        sh.exit(0)
      },
    })

    for (const edits of [edit('a.ts', 'one'), edit('a.ts', 'one'), edit('a.ts', 'two'), NO_EDITS])
      await bench.run(edits, bench.files, {})

    expect(built).toEqual(['old', 'one', 'two', 'old'])
    expect(started[0]).toMatchObject({ command: ['sh', '-c', 'make'], cwd: root, ended: true })
    expect(started).toHaveLength(8)
  })

  test('keeps every file from loading for as long as it fails', async () => {
    const { bench } = await ready({
      build: (sh) => sh.exit(existsSync(join(sh.cwd, 'a.ts')) ? 0 : 1, 'no a'),
    })

    expect(await bench.run(edit('a.ts'), bench.files, {})).toMatchObject([
      { loadError: 'the build fails:\nno a' },
    ])
    expect(await bench.run(NO_EDITS, bench.files, {})).toMatchObject([{ loadError: undefined }])
  })

  test('may take 10 minutes', async () => {
    const { findTests, clock, started } = await setup({ build: () => {} })
    const error = findTests().catch((reason) => reason)

    await clock.advance(599_999)
    expect(started).toMatchObject([{ ended: false }])
    await clock.advance(1)
    expect(started).toMatchObject([{ ended: true }])
    expect((await error).message).toContain('the build takes more than 10 minutes')
  })

  test('is ended by Ctrl-C, which is no failure of the build', async () => {
    const { findTests, stop, started } = await setup({ build: () => stop.abort(new Error('Ctrl-C')) })

    await expect(findTests()).rejects.toThrow(/^Ctrl-C$/)
    expect(started).toMatchObject([{ ended: true }])
  })
})

test('a bench that was lent is closed, so that each vitest runs its teardown', async () => {
  await confine()
  const options = { clock: new FakeClock(), signal: new AbortController().signal, progress: () => {} }

  const close = await withWorkbench(await repositoryWith(), options, async (bench) =>
    vi.spyOn(bench, 'close'),
  )

  expect(close).toHaveBeenCalledOnce()
})
