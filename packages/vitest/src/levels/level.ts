/** A kind of test. A file's suffix gives its level: `cart.unit.test.ts`. */
export type Level = 'unit' | 'stub' | 'integration' | 'contract' | 'e2e' | 'browser'

/**
 * Every level, from the cheapest to the dearest.
 *
 * @example
 * levels(Object.fromEntries(LEVELS.map((level) => [level, { testTimeout: 30_000 }])))
 */
export const LEVELS: readonly Level[] = ['unit', 'stub', 'integration', 'contract', 'e2e', 'browser']

/** The glob for a level's files, with every ending that vitest takes by default. */
export function suffixPattern(level: Level): string {
  return `**/*.${level}.{test,spec}.?(c|m)[jt]s?(x)`
}
