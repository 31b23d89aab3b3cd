import type { Reporter, TestCase } from 'vitest/node'

/** vitest's JSON report has a test's `meta`, but not the reason that it gave to `skip`. This copies that in. */
export const skipReasons: Reporter = {
  onTestCaseResult(test: TestCase): void {
    const result: ReturnType<TestCase['result']> = test.result()
    if (result.state === 'skipped' && result.note) Object.assign(test.meta(), { skipReason: result.note })
  },
}
