import { fileURLToPath } from 'node:url'
import type { TestProjectInlineConfiguration } from 'vitest/config'
import { type Level, LEVELS } from '../core/level.ts'
import { patternsOf } from '../core/selection.ts'
import type { LevelOptions } from './level-options.ts'
import { checkPlacement } from './placement-check.ts'
import { settleProject } from './settle-project.ts'

// The build bundles this module into dist/index.js, which has the guard beside it.
const GUARD: string = fileURLToPath(
  new URL(import.meta.url.endsWith('.ts') ? '../guard.ts' : 'guard.js', import.meta.url),
)

/**
 * One vitest project for each level. Each inherits the root config, and `unit` has the guard.
 * A test file that belongs to no level fails the run.
 *
 * @example
 * export default defineConfig({
 *   test: { projects: levels({ integration: { globalSetup: ['./start.ts'] } }) },
 * })
 */
export function levels(options: LevelOptions = {}): TestProjectInlineConfiguration[] {
  const unknown: string | undefined = Object.keys(options).find((name) => !LEVELS.includes(name as Level))
  if (unknown !== undefined) {
    throw new TypeError(`levels() has no level "${unknown}". The levels are ${LEVELS.join(', ')}.`)
  }

  return LEVELS.map((level) => ({
    extends: true,
    test: {
      ...options[level],
      name: level,
      include: patternsOf(level, options).include,
      setupFiles: [level === 'unit' ? GUARD : [], options[level]?.setupFiles ?? []].flat(),
    },
    plugins: [
      {
        name: 'testlevels:level',
        async configureVitest({ vitest, project }): Promise<void> {
          checkPlacement(vitest, options)
          // The guard goes before the root's set-up files, so that it sees what they do.
          if (level === 'unit')
            project.config.setupFiles = [...new Set([GUARD, ...project.config.setupFiles])]
          await settleProject(project, level, options)
        },
      },
    ],
  }))
}
