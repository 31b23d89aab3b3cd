// The configs are as vitest 3 and 4 resolve them, which test/levels.integration.test.ts cannot show.
import { expect, test } from 'vitest'
import { settleProject } from './settle-project.ts'

const INCLUDE = ['**/*.{test,spec}.?(c|m)[jt]s?(x)']
const TYPES = { enabled: true, include: ['*.test-d.ts'] }

/** Settles a level that has inherited all of `root`, and then `own`. */
async function settled(level: string, root: object, own = {}, options = {}) {
  const rootConfig = {
    include: INCLUDE,
    exclude: [],
    globalSetup: [],
    typecheck: { enabled: false },
    ...root,
  }
  const config = { ...structuredClone(rootConfig), ...own }
  await settleProject({ config, vitest: { config: rootConfig } }, level, { [level]: options })
  return config
}

test('leaves the root’s globalSetup to the root', async () => {
  const config = await settled('e2e', { globalSetup: ['root.ts'] }, { globalSetup: ['root.ts', 'own.ts'] })

  expect(config.globalSetup).toEqual(['own.ts'])
})

test('takes tests in source files and tests of types out of a level other than `unit`', async () => {
  const config = await settled('stub', { includeSource: ['src/*.ts'], typecheck: TYPES })

  expect([config.includeSource, config.typecheck]).toEqual([[], { ...TYPES, enabled: false }])
})

test('`unit` keeps tests of types that only it asks for', async () => {
  expect((await settled('unit', {}, { typecheck: TYPES })).typecheck).toEqual(TYPES)
})

test('under --typecheck.only, a level runs its tests of types and nothing else', async () => {
  const config = await settled(
    'stub',
    { typecheck: { ...TYPES, only: true } },
    { typecheck: { ...TYPES } },
    { typecheck: TYPES },
  )

  expect([config.include, config.includeSource, config.typecheck]).toEqual([[], [], { ...TYPES, only: true }])
})

test.each([{ mode: 'benchmark' }, { benchmark: { enabled: true } }])(
  'with %j, benchmarks run in `unit`, and in a level that has its own',
  async (root) => {
    const configs = [
      await settled('unit', root),
      await settled('stub', root),
      await settled('e2e', root, {}, { benchmark: {} }),
    ]

    expect(configs.map(({ include }) => include)).toEqual([INCLUDE, [], INCLUDE])
  },
)

test('under vitest’s default `include`, a level leaves out only the other levels’ suffixes', async () => {
  const { exclude } = await settled('unit', {})

  expect(exclude.map((pattern) => pattern.split('.')[1])).toEqual([
    'stub',
    'integration',
    'contract',
    'e2e',
    'browser',
  ])
})
