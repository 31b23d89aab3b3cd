import type { RunnerTestFile } from 'vitest'

export type VitestModule = typeof import('vitest')

/** The test file whose set-up files are running. A benchmark of vitest 3 or 4 has none. */
export function currentFile(vitest: VitestModule, globals: typeof globalThis): RunnerTestFile | undefined {
  const { config, current } = Reflect.get(globals, '__vitest_worker__')
  // Without Vite's module runner, a set-up file can run before the worker has been told its current task.
  return config.experimental?.viteModuleRunner === false ? vitest.TestRunner.getCurrentSuite().file : current
}
