import type { TestModule } from 'vitest/node'
import type { Tally } from '../core/summary.ts'

/** Counts a file's tests. A file or suite that fails by itself, as on loading or in a hook, is one failure. */
export function tallyModule(module: TestModule): Tally {
  const states: string[] = [...module.children.allTests()].map((test) => test.result().state)
  const count = (state: string): number => states.filter((other) => other === state).length
  const brokenSuites: number = [module, ...module.children.allSuites()].filter(
    (suite) => suite.errors().length > 0,
  ).length
  const { setupDuration, collectDuration, duration } = module.diagnostic()
  // A worker that dies leaves its file and its tests without a result.
  const failed: number = count('failed') + count('pending') + brokenSuites
  return {
    level: module.project.name || 'tests',
    passed: count('passed'),
    failed: ['passed', 'skipped'].includes(module.state()) ? failed : Math.max(failed, 1),
    skipped: count('skipped'),
    milliseconds: setupDuration + collectDuration + duration,
  }
}
