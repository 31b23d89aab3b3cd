import type { Reporter, TestModule, TestRunEndReason, Vitest } from 'vitest/node'
import { resultOf } from './reporter/file-result.ts'
import { summaryOf } from './reporter/summary.ts'

/**
 * Ends a run with a row for each level: its name, then passed, failed, skipped and seconds.
 *
 * @example
 * export default defineConfig({ test: { reporters: ['default', '@testlevels/vitest/reporter'] } })
 */
export default class LevelReporter implements Reporter {
  #vitest: Vitest | undefined
  #lines: string[] = []

  onInit(vitest: Vitest): void {
    this.#vitest = vitest
  }

  onTestRunEnd(modules: readonly TestModule[], errors: readonly unknown[], reason: TestRunEndReason): void {
    this.#lines = summaryOf({
      files: modules.map(resultOf),
      errors: errors.length,
      interrupted: reason === 'interrupted',
    })
    if (!this.#vitest?.version.startsWith('3.')) this.onFinished()
  }

  /** vitest 3 prints its own summary at this later event, which other versions do not have. */
  onFinished(): void {
    const lines: string[] = this.#lines.splice(0)
    if (lines.length > 0) this.#vitest?.logger.log(`${lines.map((line) => ` ${line}`).join('\n')}\n`)
  }
}
