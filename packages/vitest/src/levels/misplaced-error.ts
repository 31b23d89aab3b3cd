import { relative } from 'node:path'
import { LEVELS } from './level.ts'
import type { Misplaced } from './selection.ts'

/** Names each test file that is not in exactly one level, and says what to do about it. */
export class MisplacedTestError extends Error {
  override name = 'MisplacedTestError'

  constructor(misplaced: Misplaced[], root: string) {
    const strays: string[] = misplaced
      .filter(({ levels }) => levels.length === 0)
      .map(({ file }) => `  ${relative(root, file)}`)
    const shared: string[] = misplaced
      .filter(({ levels }) => levels.length > 1)
      .map(({ file, levels }) => `  ${relative(root, file)} (${levels.join(', ')})`)
    super(
      [
        ...section(
          'These test files belong to no level, so they did not run:',
          strays,
          `Name each one <name>.<level>.test.ts, where the level is one of ${LEVELS.join(', ')}. ` +
            "Or add it to a level's `include`, or to the root config's `exclude`.",
        ),
        ...section(
          'These test files belong to more than one level:',
          shared,
          "Narrow a level's `include`, or give it an `exclude`.",
        ),
      ].join('\n'),
    )
    // The fault is in no line of code, so a stack would only mislead.
    this.stack = `${this.name}: ${this.message}`
  }
}

function section(heading: string, files: string[], remedy: string): string[] {
  return files.length > 0 ? [heading, ...files, remedy] : []
}
