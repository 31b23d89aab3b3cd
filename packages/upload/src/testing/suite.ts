import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

/** The `test` function of any runner, such as vitest or node:test. */
export type Test = (title: string, body: () => Promise<void>) => unknown

/** What a published suite is called with. The form without `test` is deprecated. */
export type SuiteArguments<Create> = [test: Test, create: Create] | [create: Create]

/** Fills in vitest's `test` for the deprecated form. */
export function withTestFunction<Create>(args: SuiteArguments<Create>): [Test, Create] {
  return args.length === 2 ? args : [loadVitest().test, args[0]]
}

// Loaded on demand, so that other runners need no vitest. Tests must be registered synchronously, which rules
// out `import()`. The path is resolved first, because `require('vitest')` leads to a file that only throws.
function loadVitest(): { test: Test } {
  return createRequire(import.meta.url)(fileURLToPath(import.meta.resolve('vitest')))
}

/** Deep equality that ignores classes, so that an adapter may return its rows as instances of its own. */
export function assertSameData(actual: unknown, expected: unknown): void {
  assert.deepEqual(structuredClone(actual), structuredClone(expected))
}
