// A vitest in this process reads the config and finds the files. level-cases.ts also runs them.
import { basename, relative } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createVitest } from 'vitest/node'
import { levels } from '../src/index.ts'
import { writeFiles } from './installation.ts'

async function configure(config: object, files: string[] = [], flags = {}) {
  const root = await scratchFolder()
  writeFiles(root, {
    'vitest.config.mjs': 'export default globalThis.configUnderTest',
    ...Object.fromEntries(files.map((file) => [file, 'import.meta.vitest'])),
  })
  vi.stubGlobal('configUnderTest', { test: { projects: levels(), ...config } })
  const vitest = await createVitest({ root, watch: false, configLoader: 'native', ...flags })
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
  }
}

const names = (paths: string[]) => paths.map((path) => basename(path))

test('makes six projects, with the root’s options and their own, and only `unit` has the guard', async () => {
  const { vitest, configOf } = await configure({
    testTimeout: 1234,
    setupFiles: ['root.ts'],
    globalSetup: ['start.ts'],
    projects: levels({
      unit: { setupFiles: 'unit.ts' },
      e2e: { testTimeout: 99, setupFiles: ['e2e.ts'], globalSetup: ['serve.ts'] },
    }),
  })

  expect(
    vitest.projects.map(({ name, config }) =>
      [name, config.testTimeout, ...names(config.setupFiles)].join(' '),
    ),
  ).toEqual([
    'unit 1234 guard.js root.ts unit.ts',
    'stub 1234 root.ts',
    'integration 1234 root.ts',
    'contract 1234 root.ts',
    'e2e 99 root.ts e2e.ts',
    'browser 1234 root.ts',
  ])
  expect([configOf('unit').globalSetup, names(configOf('e2e').globalSetup)]).toEqual([[], ['serve.ts']])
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
  ['the root config', { typecheck: { enabled: true } }, {}, ['unit']],
  ['--typecheck', {}, { typecheck: { enabled: true } }, ['unit']],
  ['a level', { projects: levels({ stub: { typecheck: { enabled: true } } }) }, {}, ['stub']],
])('tests of types that %s asks for run in one level', async (_, config, flags, expected) => {
  const { vitest } = await configure(config, [], flags)

  expect(vitest.projects.filter(({ config }) => config.typecheck.enabled).map(({ name }) => name)).toEqual(
    expected,
  )
  expect(vitest.projects.filter(({ config }) => config.typecheck.only)).toEqual([])
})

test('--typecheck.only runs no other test, at any level', async () => {
  const { placed } = await configure({}, ['a.test-d.ts', 'a.e2e.test.ts'], {
    typecheck: { enabled: true, only: true },
  })

  expect(await placed()).toEqual(['unit a.test-d.ts'])
})

describe('a misplaced file', () => {
  /** Tells the check of a run, as vitest tells every reporter, and gives what it reports and how. */
  async function setup(config: object, files: string[], flags = {}) {
    const { vitest, root } = await configure(config, files, flags)
    const checks = vitest.config.reporters.filter((reporter) => !Array.isArray(reporter))
    async function run({ filters, found = 1 }: { filters?: string[]; found?: number } = {}) {
      const [printed, errors]: string[][] = [[], []]
      process.exitCode = undefined
      vitest.filenamePattern = filters
      vitest.logger.error = (message) => printed.push(message)
      vitest.state.catchError = ({ message }) => errors.push(message)
      for (const check of checks) {
        await check.onTestRunStart(Array(found))
        for (let file = 0; file < found; file++) check.onTestModuleQueued()
      }
      const named = (texts: string[]) => texts.flatMap((text) => text.match(/(?<=^ {2}).*/gm) ?? [])
      return { code: process.exitCode, printed: named(printed), errors: named(errors) }
    }
    return { run, root }
  }
  const FINE = { code: undefined, printed: [], errors: [] }

  test('fails each run, once, until it is mended', async () => {
    const projects = levels({ stub: { include: ['both/*'] }, e2e: { include: ['both/*'] } })
    const { run, root } = await setup(
      { projects, exclude: ['samples/**'] },
      ['a.unit.test.ts', 'samples/a.test.ts'],
      {
        reporters: ['default'],
      },
    )
    expect(await run()).toEqual(FINE)

    writeFiles(root, { '.hidden/stray.test.ts': '', 'both/a.test.ts': '' })

    const named = ['.hidden/stray.test.ts', 'both/a.test.ts (stub, e2e)']
    expect(await run({ found: 2 })).toEqual({ code: 1, printed: [], errors: named })
    expect(await run({ found: 0 })).toEqual({ code: 1, printed: named, errors: [] })
  })

  test('is printed when the reporter shows no errors, and when --project leaves its level out', async () => {
    const { run } = await setup({}, ['stray.test.ts', 'a.unit.test.ts'], {
      reporters: ['json'],
      project: ['e2e'],
    })

    expect(await run()).toMatchObject({ code: 1, printed: ['stray.test.ts'] })
  })

  test('fails only a run whose path filter matches it', async () => {
    const { run, root } = await setup({}, ['src/Stray.test.ts'])
    const filters = [['other'], ['other', 'STRAY'], ['stray.test.ts:12'], [`${root}/src`]]

    const codes = []
    for (const each of filters) codes.push((await run({ filters: each })).code)

    expect(codes).toEqual([undefined, 1, 1, 1])
  })

  test.each([[[]], [['unit']]])(
    'is not one of a project beside the levels, with --project %j',
    async (project) => {
      const own = [
        { test: { name: 'own', include: ['own/*'], exclude: ['**/left-out.*'] } },
        { root: 'web', test: { name: 'web', include: ['*.test.ts'] } },
      ]
      const files = ['own/a.test.ts', 'own/left-out.test.ts', 'web/a.test.ts']
      const { run } = await setup({ projects: [...levels(), ...own] }, files, { project })

      expect((await run()).errors).toEqual(['own/left-out.test.ts'])
    },
  )

  test('is not one of a project that has a config file of its own', async () => {
    const { run } = await setup({ projects: [...levels(), 'web'] }, ['web/a.test.ts', 'stray.test.ts'])

    expect((await run()).errors).toEqual(['stray.test.ts'])
  })

  test('is one that lies outside its level’s own root', async () => {
    const { run } = await setup({ projects: levels({ e2e: { root: 'web' } }) }, [
      'web/a.e2e.test.ts',
      'a.e2e.test.ts',
    ])

    expect((await run()).errors).toEqual(['a.e2e.test.ts'])
  })
})
