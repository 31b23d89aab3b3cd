import type { TestProject } from 'vitest/node'
import { buildFor } from './build.ts'

/** The global set-up of the levels that run built programs, so that they never test an old build. */
export default function buildFirst(project: TestProject): void {
  buildFor(project.config.root)
  project.onTestsRerun(() => buildFor(project.config.root))
}
