// A vitest in this process reads the config and finds the files. test/level-cases.ts also runs them.
import { rmSync } from 'node:fs'
import { basename, relative } from 'node:path'
import { Writable } from 'node:stream'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createVitest } from 'vitest/node'
import { writeFiles } from '../../test/installation.ts'
import { levels } from '../index.ts'

function ignoreNoFiles(error) {
  if (error.code !== 'VITEST_FILES_NOT_FOUND') throw error
}

async function configure(config: object, files: string[] = [], flags = {}, packages = {}) {
  const root = await scratchFolder()
  writeFiles(root, {
    'vitest.config.mjs': 'export default globalThis.configUnderTest',
    ...Object.fromEntries(files.map((file) => [file, 'import.meta.vitest'])),
    ...Object.fromEntries(
      Object.keys(packages).map((name) => [
        `${name}/vitest.config.mjs`,
        `export default { test: packagesUnderTest.${name} }`,
      ]),
    ),
  })
  vi.stubGlobal('packagesUnderTest', packages)
  vi.stubGlobal('configUnderTest', { test: { projects: levels(), ...config } })
  const printed: string[] = []
  const terminal = new Writable({ write: (text, _, done) => (printed.push(String(text)), done()) })
  const vitest = await createVitest(
    { root, watch: false, configLoader: 'native', ...flags },
    { css: { postcss: {} } },
    { stdout: terminal, stderr: terminal },
  )
  onTestFinished(() => {
    vi.unstubAllGlobals()
    process.exitCode = undefined
    return vitest.close()
  })
  return {
    root,
    vitest,
    configOf: (level: string) => vitest.getProjectByName(level).config,
    placed: async () =>
      (await vitest.globTestSpecifications())
        .map(({ project, moduleId }) => `${project.name} ${relative(root, moduleId)}`)
        .toSorted(),
    /** Runs vitest with these path filters, or on no file at all, and gives the misplaced files that it names. */
    misplaced: async (filters?: string[]) => {
      if (filters) await vitest.start(filters).catch(ignoreNoFiles)
      else await vitest.standalone().then(() => vitest.runTestSpecifications([]))
      return (
        printed
          .splice(0)
          .join('')
          .match(/(?<=^ {2})\S+\.test\.ts.*/gm) ?? []
      )
    },
  }
}

const names = (paths: string[]) => paths.map((path) => basename(path))

test('makes a project for each level, with the root’s options and its own', async () => {
  const { vitest } = await configure({ testTimeout: 1234, projects: levels({ e2e: { testTimeout: 99 } }) })

  const timeouts = Object.fromEntries(vitest.projects.map(({ name, config }) => [name, config.testTimeout]))

  expect(timeouts).toEqual({
    unit: 1234,
    stub: 1234,
    integration: 1234,
    contract: 1234,
    e2e: 99,
    browser: 1234,
  })
})

test('only `unit` has the guard, before the root’s set-up files and then its own', async () => {
  const { vitest } = await configure({
    setupFiles: ['root.ts'],
    projects: levels({ unit: { setupFiles: 'unit.ts' }, e2e: { setupFiles: ['e2e.ts'] } }),
  })

  expect(
    Object.fromEntries(vitest.projects.map(({ name, config }) => [name, names(config.setupFiles)])),
  ).toEqual({
    unit: ['guard.ts', 'root.ts', 'unit.ts'],
    stub: ['root.ts'],
    integration: ['root.ts'],
    contract: ['root.ts'],
    e2e: ['root.ts', 'e2e.ts'],
    browser: ['root.ts'],
  })
})

test('--environment holds in every level', async () => {
  const projects = levels({ stub: { environment: 'edge-runtime' } })
  const { vitest } = await configure({ projects }, [], { environment: 'jsdom' })

  expect(new Set(vitest.projects.map(({ config }) => config.environment))).toEqual(new Set(['jsdom']))
})

test('a level does not repeat the root’s globalSetup, even if it lists it', async () => {
  const { configOf } = await configure({
    globalSetup: ['start.ts'],
    projects: levels({ e2e: { globalSetup: ['start.ts', 'serve.ts'] } }),
  })

  expect(names(configOf('e2e').globalSetup)).toEqual(['serve.ts'])
})

test('the root says which files are tests, and the levels sort them', async () => {
  const { placed } = await configure(
    {
      include: ['src/**/*.test.ts'],
      exclude: ['**/samples/**'],
      includeSource: ['src/in-source.ts'],
      projects: levels({
        contract: { include: ['{src/pacts,pacts}/**/*.test.ts'], exclude: ['**/draft.*'] },
        stub: { includeSource: ['src/stubbed.ts'] },
      }),
    },
    [
      'src/a.unit.test.ts',
      'src/in-source.ts',
      'src/stubbed.ts',
      'src/pacts/a.test.ts',
      'src/pacts/a.e2e.test.ts',
      'src/pacts/draft.test.ts',
      'src/pacts/samples/a.test.ts',
      'pacts/b.test.ts',
      '.build (old)/a.unit.test.ts',
    ],
  )

  expect(await placed()).toEqual([
    'contract pacts/b.test.ts',
    'contract src/pacts/a.test.ts',
    'e2e src/pacts/a.e2e.test.ts',
    'stub src/stubbed.ts',
    'unit src/a.unit.test.ts',
    'unit src/in-source.ts',
  ])
})

test.each([
  ['the root config', { typecheck: { enabled: true } }, {}, 'unit'],
  ['`unit`', { projects: levels({ unit: { typecheck: { enabled: true } } }) }, {}, 'unit'],
  ['another level', { projects: levels({ stub: { typecheck: { enabled: true } } }) }, {}, 'stub'],
])(
  'tests of types that %s asks for run in one level, beside the other tests',
  async (_, config, flags, level) => {
    const { placed } = await configure(config, ['a.test-d.ts', 'a.unit.test.ts'], flags)

    expect(await placed()).toEqual([`${level} a.test-d.ts`, 'unit a.unit.test.ts'])
  },
)

test('--typecheck.only runs the tests of types of each level, and no other test', async () => {
  const projects = levels({
    stub: { typecheck: { enabled: true, include: ['*.types.ts'] } },
    e2e: { includeSource: ['in-source.ts'] },
  })
  const { placed } = await configure(
    { projects, includeSource: ['in-source.ts'] },
    ['a.test-d.ts', 'a.types.ts', 'in-source.ts', 'a.stub.test.ts', 'a.e2e.test.ts'],
    { typecheck: { enabled: true, only: true } },
  )

  expect(await placed()).toEqual(['stub a.types.ts', 'unit a.test-d.ts'])
})

test('benchmarks run in `unit`, and in a level that has its own', async () => {
  const projects = levels({ e2e: { benchmark: { include: ['*.load.ts'] } } })

  const { placed } = await configure({ projects }, ['a.bench.ts', 'a.load.ts'], { benchmarkOnly: true })

  expect(await placed()).toEqual(['e2e (bench) a.load.ts', 'unit (bench) a.bench.ts'])
})

describe('a misplaced file', () => {
  test('is named by each run from when it appears until it is gone', async () => {
    const projects = levels({ stub: { include: ['both/*'] }, e2e: { include: ['both/*'] } })
    const { misplaced, root } = await configure({ projects }, ['a.unit.test.ts'])
    expect(await misplaced()).toEqual([])

    writeFiles(root, { '.hidden/stray.test.ts': '', 'both/a.test.ts': '' })

    expect(await misplaced()).toEqual(['.hidden/stray.test.ts', 'both/a.test.ts (stub, e2e)'])

    rmSync(`${root}/both/a.test.ts`)

    expect(await misplaced()).toEqual(['.hidden/stray.test.ts'])
  })

  test('is not one of a level that --project leaves out', async () => {
    const { misplaced } = await configure({}, ['stray.test.ts', 'a.unit.test.ts'], { project: ['e2e'] })

    expect(await misplaced()).toEqual(['stray.test.ts'])
  })

  test.each(['STRAY', '<root>/src'])('is named when one path filter is %s', async (filter) => {
    const files = ['src/Stray.test.ts', 'lib/unasked.test.ts']
    const { misplaced, root } = await configure({ passWithNoTests: true }, files)

    expect(await misplaced(['cart', filter.replace('<root>', root)])).toEqual(['src/Stray.test.ts'])
  })

  test('fails no run whose path filter does not ask for it', async () => {
    const { misplaced } = await configure({ passWithNoTests: true }, ['stray.test.ts'])

    expect(await misplaced(['cart'])).toEqual([])
    expect(process.exitCode ?? 0).toBe(0)
  })

  test('is named when the path filter ends in a line number', async () => {
    const projects = levels({ stub: { include: ['a.test.ts'] }, e2e: { include: ['a.test.ts'] } })
    const { misplaced, root } = await configure({ projects, includeTaskLocation: true }, ['a.test.ts'], {
      project: ['e2e'],
      pool: 'threads',
    })

    expect(await misplaced([`${root}/a.test.ts:1`])).toEqual(['a.test.ts (stub, e2e)'])
  })

  test.each([[[]], [['unit']]])(
    'is not one of a project beside the levels, with --project %j',
    async (project) => {
      const own = [
        { test: { name: 'own', include: ['own/*'], exclude: ['**/left-out.*'] } },
        { root: 'web', test: { name: 'web', include: ['*.test.ts'] } },
      ]
      const files = ['own/a.test.ts', 'own/left-out.test.ts', 'web/a.test.ts']
      const { misplaced } = await configure({ projects: [...levels(), ...own] }, files, { project })

      expect(await misplaced()).toEqual(['own/left-out.test.ts'])
    },
  )

  test('is not one of a project that has a config file of its own', async () => {
    const { misplaced } = await configure({ projects: [...levels(), 'web'] }, [
      'web/a.test.ts',
      'stray.test.ts',
    ])

    expect(await misplaced()).toEqual(['stray.test.ts'])
  })

  test('is one that a level and a package’s project would both run', async () => {
    const files = ['web/a.unit.test.ts', 'web/b.test.ts']
    const { misplaced } = await configure({ projects: [...levels(), 'web'] }, files)

    expect(await misplaced()).toEqual(['web/a.unit.test.ts (web)'])
  })

  test('is judged by the config of its own package, where each package calls levels()', async () => {
    const packages = {
      a: { projects: levels({ unit: { include: ['**/*.test.ts'] } }) },
      b: { include: ['src/**/*.test.ts'], exclude: ['**/samples/**'], projects: levels() },
    }
    const files = ['a/plain.test.ts', 'b/src/stray.test.ts', 'b/src/samples/a.test.ts', 'b/dist/a.test.ts']
    const { misplaced } = await configure({ projects: ['a', 'b'] }, files, {}, packages)

    expect(await misplaced()).toEqual(['b/src/stray.test.ts'])
  })

  test('is one that lies outside its level’s own root', async () => {
    const projects = levels({ e2e: { root: 'web' } })
    const { misplaced } = await configure({ projects }, ['web/a.e2e.test.ts', 'a.e2e.test.ts'])

    expect(await misplaced()).toEqual(['a.e2e.test.ts'])
  })
})
