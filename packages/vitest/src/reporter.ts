import type { Reporter, TestModule, TestRunEndReason, Vitest } from 'vitest/node'
import { tallyModule } from './adapters/tally-module.ts'
import { byLevel, formatRows } from './core/summary.ts'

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
    const interrupted = reason === 'interrupted'
    this.#lines = formatRows(byLevel(modules.map((module) => tallyModule(module, interrupted))))
    if (errors.length > 0) {
      this.#lines.push(
        `FAILED: ${errors.length} ${errors.length === 1 ? 'error' : 'errors'} outside the tests`,
      )
    }
    if (interrupted) this.#lines.push('INTERRUPTED: not every test ran')
    if (!this.#vitest?.version.startsWith('3.')) this.onFinished()
  }

  /** vitest 3 prints its own summary at this later event, which other versions do not have. */
  onFinished(): void {
    const lines: string[] = this.#lines.splice(0)
    if (lines.length > 0) this.#vitest?.logger.log(`${lines.map((line) => ` ${line}`).join('\n')}\n`)
  }
}
