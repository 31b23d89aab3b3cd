import { fileURLToPath } from 'node:url'
import type { TestUserConfig, ViteUserConfig } from 'vitest/config'
// From the source, so that a config loads in a clone where nothing is built.
import { type Level, type LevelOptions, LEVELS, levels } from '../../../packages/vitest/src/index.ts'
import { makeExecPathAbsolute } from './exec-path.ts'
import { skipReasons } from './skip-reasons.ts'

export { LEVELS }

const PACKAGES: string = fileURLToPath(new URL('../../../packages', import.meta.url))
const PUBLISHED = '^@testlevels/(poller|ipgetter|users|upload|contracts|vitest|postgres|matrix)'

const { TURBO_HASH, npm_lifecycle_event: TASK = '' } = process.env

// A time limit only ends a test that hangs. It is wide, so that a busy machine fails nothing.
const IN_MEMORY: LevelOptions[Level] = { testTimeout: 30_000 }
const REAL: LevelOptions[Level] = {
  testTimeout: 120_000,
  hookTimeout: 120_000,
  expect: { poll: { timeout: 90_000 } },
}

const BUILD_FIRST: string = fileURLToPath(new URL('build-first.ts', import.meta.url))
const NEED_A_BUILD: Level[] = ['contract', 'e2e', 'browser']

// What a package runs when no `--project` is given. Stryker starts vitest itself, and cannot give one.
const DEFAULT_LEVELS: string[] = process.env.STRYKER_MUTATOR_WORKER ? ['unit', 'stub'] : ['!browser']

/**
 * The vitest config of a package, or of the root: a project for each level. `options` is what the package adds to
 * a level, most often the `globalSetup` that starts its servers.
 *
 * @example
 * export default testLevels({ integration: { globalSetup: ['./test/start-redis.ts'] } })
 */
export function testLevels(
  options: LevelOptions = {},
  { exclude = [], defaultLevels = DEFAULT_LEVELS }: { exclude?: string[]; defaultLevels?: string[] } = {},
): ViteUserConfig {
  makeExecPathAbsolute()
  const projects: ReturnType<typeof levels> = levels(
    Object.fromEntries(LEVELS.map((level) => [level, withDefaults(level, options[level])])),
  )
  const test: TestUserConfig = {
    projects,
    project: defaultLevels,
    // A test that imports a package by its name, as a user would, gets today's source.
    alias: [
      { find: new RegExp(`${PUBLISHED}$`), replacement: `${PACKAGES}/$1/src/index.ts` },
      { find: new RegExp(`${PUBLISHED}/(\\w+)$`), replacement: `${PACKAGES}/$1/src/$2.ts` },
    ],
    exclude: ['**/{node_modules,fixtures,.stryker-tmp,.git}/**', ...exclude],
    // Each test sets up its own data, so files can share a worker and load their imports once.
    isolate: false,
    // turbo runs several packages at once, and each worker loads its imports again. A run alone takes every core.
    maxWorkers: TURBO_HASH && /^(test|pact)/.test(TASK) ? '50%' : '100%',
    env: { PACT_DO_NOT_TRACK: 'true', AWS_EC2_METADATA_DISABLED: 'true' },
    reporters: reporters(),
    coverage: {
      // Child processes run the build, and its source maps lead back to the source.
      include: ['{src,page}/**/*.ts', 'dist/*.js'],
      autoAttachSubprocess: true,
      excludeAfterRemap: true,
      reporter: ['text-summary', 'html', 'json-summary'],
      reportsDirectory: 'reports/coverage',
    },
  }
  return { test }
}

function withDefaults(level: Level, own: LevelOptions[Level] = {}): LevelOptions[Level] {
  return {
    ...(level === 'unit' || level === 'stub' ? IN_MEMORY : REAL),
    ...own,
    globalSetup: [NEED_A_BUILD.includes(level) ? BUILD_FIRST : [], own.globalSetup ?? []].flat(),
  }
}

/** Under turbo, each task also leaves a report for the totals: `test:unit` writes reports/unit.json. */
function reporters(): TestUserConfig['reporters'] {
  if (!TURBO_HASH || !TASK) return ['default', `${PACKAGES}/vitest/src/reporter.ts`]
  return ['default', skipReasons, ['json', { outputFile: `reports/${TASK.replace(/^\w+:/, '')}.json` }]]
}
