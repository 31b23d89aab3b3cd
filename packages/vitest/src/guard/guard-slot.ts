import type { beforeAll, RunnerTestFile } from 'vitest'
import type { Permission } from './side-effect.ts'

export type BeforeAll = typeof beforeAll

/** What the entries share. vitest loads them anew for each test file, but a worker has one guard. */
export interface WorkerGuard {
  /** Takes each file's own `beforeAll`, because the `vm` pools load vitest anew for each. */
  guardFile: (task: RunnerTestFile, beforeAll: BeforeAll) => void
  allow: (permissions: Permission[]) => void
}

export const GUARD: unique symbol = Symbol.for('@testlevels/vitest/guard')

/** The guard lives on `process`, which lasts as long as the modules that it changes. A browser has none. */
export const slot = (globalThis.process ?? {}) as { [GUARD]?: WorkerGuard }
