import type { TestModule, TestModuleState, TestState } from 'vitest/node'

/** What became of one test file. */
export interface FileResult {
  level: string
  state: TestModuleState
  tests: TestState[]
  /** The file and the `describe` blocks that failed by themselves, as on loading or in a hook. */
  brokenSuites: number
  milliseconds: number
}

export function resultOf(module: TestModule): FileResult {
  const { setupDuration, collectDuration, duration } = module.diagnostic()
  return {
    level: module.project.name || 'tests',
    state: module.state(),
    tests: [...module.children.allTests()].map((test) => test.result().state),
    brokenSuites: [module, ...module.children.allSuites()].filter((suite) => suite.errors().length > 0)
      .length,
    milliseconds: setupDuration + collectDuration + duration,
  }
}
