import type { TestProjectInlineConfiguration } from 'vitest/config'
import type { Level } from './level.ts'

/** vitest's own options for a project, by level. A level's name cannot be changed. */
export type LevelOptions = Partial<
  Record<Level, Omit<NonNullable<TestProjectInlineConfiguration['test']>, 'name'>>
>
