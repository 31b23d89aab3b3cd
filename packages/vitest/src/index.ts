import { extname } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { TestProjectInlineConfiguration } from 'vitest/config'
import { type DeclaringConfig, declaringConfig } from './levels/declaring-config.ts'
import { failIfIgnored } from './levels/ignored-levels.ts'
import { type Level, LEVEL_PLUGIN, LEVELS } from './levels/level.ts'
import type { LevelOptions } from './levels/level-options.ts'
import { narrowProject } from './levels/narrow-project.ts'
import { checkPlacement } from './levels/placement-check.ts'
import { patternsOf } from './levels/selection.ts'

export { type Level, type LevelOptions, LEVELS }

// The guard is beside this file: guard.ts in the source, and guard.js in the build.
const GUARD: string = fileURLToPath(new URL(`guard${extname(import.meta.url)}`, import.meta.url))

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

  const projects: TestProjectInlineConfiguration[] = LEVELS.map((level) => ({
    extends: true,
    test: {
      ...options[level],
      name: level,
      include: patternsOf(level, options).include,
      setupFiles: [level === 'unit' ? GUARD : [], options[level]?.setupFiles ?? []].flat(),
    },
    plugins: [
      {
        name: LEVEL_PLUGIN,
        async configureVitest({ vitest, project }): Promise<void> {
          const declaring: DeclaringConfig = declaringConfig(project, level, options)
          checkPlacement(vitest, declaring, options)
          // The guard goes before the root's set-up files, so that it sees what they do.
          if (level === 'unit')
            project.config.setupFiles = [...new Set([GUARD, ...project.config.setupFiles])]
          await narrowProject(project, declaring, level, options)
        },
      },
    ],
  }))
  return projects.map(failIfIgnored)
}
