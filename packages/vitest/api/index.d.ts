import { TestProjectInlineConfiguration } from 'vitest/config';

/** A kind of test. A file's suffix gives its level: `cart.unit.test.ts`. */
type Level = 'unit' | 'stub' | 'integration' | 'contract' | 'e2e' | 'browser';
/**
 * Every level, from the cheapest to the dearest.
 *
 * @example
 * levels(Object.fromEntries(LEVELS.map((level) => [level, { testTimeout: 30_000 }])))
 */
declare const LEVELS: readonly Level[];

/** vitest's own options for a project, by level. A level's name cannot be changed. */
type LevelOptions = Partial<Record<Level, Omit<NonNullable<TestProjectInlineConfiguration['test']>, 'name'>>>;

/**
 * One vitest project for each level. Each inherits the root config, and `unit` has the guard.
 * A test file that belongs to no level fails the run.
 *
 * @example
 * export default defineConfig({
 *   test: { projects: levels({ integration: { globalSetup: ['./start.ts'] } }) },
 * })
 */
declare function levels(options?: LevelOptions): TestProjectInlineConfiguration[];

export { LEVELS, levels };
export type { Level, LevelOptions };
