import type { TestModule } from 'vitest/node'
import type { Tally } from '../core/summary.ts'

/** Counts a file's tests. A file or suite that fails by itself, as on loading or in a hook, is one failure. */
export function tallyModule(module: TestModule, interrupted: boolean): Tally {
  const states: string[] = [...module.children.allTests()].map((test) => test.result().state)
  const count = (state: string): number => states.filter((other) => other === state).length
  const brokenSuites: number = [module, ...module.children.allSuites()].filter(
    (suite) => suite.errors().length > 0,
  ).length
  const { setupDuration, collectDuration, duration } = module.diagnostic()
  // A test is left without a result when the run is cut short, which is no fault of its own, or when its worker dies.
  const failed: number = count('failed') + brokenSuites + (interrupted ? 0 : count('pending'))
  const isBroken: boolean = interrupted
    ? module.state() === 'failed'
    : !['passed', 'skipped'].includes(module.state())
  return {
    level: module.project.name || 'tests',
    passed: count('passed'),
    failed: isBroken ? Math.max(failed, 1) : failed,
    skipped: count('skipped') + (interrupted ? count('pending') : 0),
    milliseconds: setupDuration + collectDuration + duration,
  }
}
