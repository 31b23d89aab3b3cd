import { fileURLToPath } from 'node:url'

/** The source of a package: all of it, but for the tests and the conformance suites, which are tests too. */
const SOURCE = ['{src,page}/**/*.ts', '!**/*.{test,d}.ts', '!**/*-suite.ts', '!**/suite/**']

/**
 * The Stryker config of a package: mutates its source, and runs the unit, stub and integration tests against each
 * mutant. The run fails below a score of 90%. `except` names the files that only a child process or a browser runs,
 * for Stryker cannot see into those.
 */
export function mutationTesting({ except = [] }: { except?: string[] } = {}): Record<string, unknown> {
  return {
    mutate: [...SOURCE, ...except.map((file) => `!${file}`)],
    testRunner: 'warm-vitest',
    plugins: [fileURLToPath(new URL('mutation/plugin.ts', import.meta.url))],
    vitest: { related: false },
    // The runner ends a test that hangs. This is for a process that no longer answers.
    timeoutMS: 30_000,
    dryRunTimeoutMinutes: 20,
    disableTypeChecks: false,
    reporters: ['clear-text', 'html', 'json'],
    clearTextReporter: { logTests: false, reportTests: false },
    htmlReporter: { fileName: 'reports/mutation/index.html' },
    jsonReporter: { fileName: 'reports/mutation/mutation.json' },
    thresholds: { high: 95, low: 90, break: 90 },
    ignorePatterns: ['dist', 'types', 'reports', 'bench'],
    // Its sandbox is then as deep as the package, and a path such as ../../internal leads to the same place.
    tempDirName: '../../.stryker-tmp',
  }
}
