import { Reporter, Vitest, TestModule, TestRunEndReason } from 'vitest/node';

/**
 * Ends a run with a row for each level: its name, then passed, failed, skipped and seconds.
 *
 * @example
 * export default defineConfig({ test: { reporters: ['default', '@testlevels/vitest/reporter'] } })
 */
declare class LevelReporter implements Reporter {
    #private;
    onInit(vitest: Vitest): void;
    onTestRunEnd(modules: readonly TestModule[], errors: readonly unknown[], reason: TestRunEndReason): void;
    /** vitest 3 prints its own summary at this later event, which other versions do not have. */
    onFinished(): void;
}

export { LevelReporter as default };
