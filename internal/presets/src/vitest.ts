import { fileURLToPath } from 'node:url'
import type { TestUserConfig, ViteUserConfig, ViteUserConfigFn } from 'vitest/config'
import { type Level, LEVELS } from './levels.ts'

/** What a package adds to a level: most often the `globalSetup` that starts its servers. */
export type LevelOptions = Partial<Record<Level, TestUserConfig>>

const GUARD: string = fileURLToPath(new URL('guard/setup.ts', import.meta.url))

// Set by `pnpm matrix`. It cannot turn a red run green, so it is no part of turbo's cache key.
const IMPATIENT = Boolean(process.env.STOP_AT_FIRST_FAILURE)

// A time limit only ends a test that hangs. It is wide, so that a busy machine fails nothing.
const REAL: TestUserConfig = {
  testTimeout: IMPATIENT ? 45_000 : 120_000,
  hookTimeout: 120_000,
  expect: { poll: { timeout: IMPATIENT ? 40_000 : 90_000 } },
}

// Source has no module-level state, so files can share a worker and load their imports once.
const SHARED: TestUserConfig = {
  isolate: false,
  bail: IMPATIENT ? 1 : 0,
  env: { PACT_DO_NOT_TRACK: 'true', AWS_EC2_METADATA_DISABLED: 'true' },
}

const DEFAULTS: Record<Level, TestUserConfig> = {
  unit: { setupFiles: [GUARD], testTimeout: 30_000 },
  stub: { testTimeout: 30_000 },
  integration: REAL,
  contract: REAL,
  e2e: REAL,
  browser: REAL,
}

const MODES: Record<string, readonly Level[]> = {
  mutation: ['unit', 'stub'],
  coverage: ['unit', 'stub', 'integration'],
}

/**
 * The vitest config of a package. `vitest --mode unit` runs one level; with no mode, all of them run.
 *
 * @example
 * export default testLevels({ integration: { globalSetup: ['./test/start-redis.ts'] } })
 */
export function testLevels(options: LevelOptions = {}): ViteUserConfigFn {
  const settings = (level: Level): TestUserConfig => ({
    name: level,
    include: [`{src,test}/**/*.${level}.test.ts`],
    ...SHARED,
    ...DEFAULTS[level],
    ...options[level],
  })

  return ({ mode }): ViteUserConfig => {
    // Stryker starts vitest itself, and cannot pass it a mode.
    const levels: readonly Level[] = MODES[process.env.STRYKER_MUTATOR_WORKER ? 'mutation' : mode] ?? LEVELS
    const level: Level | undefined = LEVELS.find((name) => name === mode)
    if (level) {
      return {
        test: { ...settings(level), reporters: ['default', 'json'], outputFile: `reports/${level}.json` },
      }
    }
    return {
      test: {
        projects: levels.map((name) => ({ test: settings(name) })),
        coverage: {
          include: ['src/**/*.ts'],
          reporter: ['text-summary', 'html', 'json-summary'],
          reportsDirectory: 'reports/coverage',
        },
      },
    }
  }
}
