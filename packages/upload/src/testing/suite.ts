import assert from 'node:assert/strict'

/** The `test` function of any runner, such as vitest or node:test. */
export type Test = (title: string, body: () => Promise<void>) => unknown

/** What a published suite is called with. The form without `test` is deprecated. */
export type SuiteArguments<Create> = [test: Test, create: Create] | [create: Create]

/** Fills in vitest's `test` for the deprecated form. */
export function withTestFunction<Create>(args: SuiteArguments<Create>): [Test, Create] {
  return args.length === 2 ? args : [testOfRunningVitest(), args[0]]
}

// A static import would make every runner need vitest, and `import()` is too late to register tests. So this
// reads the global behind `import.meta.vitest`, which vitest sets in every test file.
function testOfRunningVitest(): Test {
  const { __vitest_index__: vitest } = globalThis as { __vitest_index__?: { test: Test } }
  if (!vitest) throw new TypeError("Pass your runner's `test` to the suite, as in cacheSuite(test, create).")
  return vitest.test
}

/** Deep equality that ignores classes, so that an adapter may return its rows as instances of its own. */
export function assertSameData(actual: unknown, expected: unknown): void {
  assert.deepEqual(structuredClone(actual), structuredClone(expected))
}
