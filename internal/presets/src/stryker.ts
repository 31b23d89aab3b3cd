/**
 * The Stryker config of a package. It mutates `logic`, the files that do no I/O, and runs the unit and stub tests
 * against each mutant. A second run tries only the mutants whose code or tests have changed.
 */
export function mutationTesting(logic: string[]): Record<string, unknown> {
  return {
    mutate: [...logic, '!**/*.test.ts'],
    testRunner: 'vitest',
    plugins: ['@stryker-mutator/vitest-runner'],
    incremental: true,
    incrementalFile: 'reports/mutation/incremental.json',
    disableTypeChecks: false,
    reporters: ['clear-text', 'html'],
    clearTextReporter: { logTests: false, reportTests: false },
    htmlReporter: { fileName: 'reports/mutation/index.html' },
    ignorePatterns: ['dist', 'types', 'reports', 'bench'],
    // Its sandbox is then as deep as the package, and a path such as ../../internal leads to the same place.
    tempDirName: '../../.stryker-tmp',
  }
}
