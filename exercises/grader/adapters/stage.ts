import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { git } from '@testlevels/harness/working-copy'
import type { Files } from '../core/exercise.ts'

const GRADING_CONFIG = `import config from './exercise.config.ts'

export default {
  ...config,
  test: {
    ...config.test,
    include: ['**/*.test.ts'],
    allowOnly: true,
    expect: { ...config.test.expect, requireAssertions: true },
  },
}
`

/** Lends `work` a temporary repository with these files. It is all that @testlevels/matrix has to copy. */
export async function withStage<Result>(
  root: string,
  files: Files,
  work: (stage: string) => Promise<Result>,
): Promise<Result> {
  const stage: string = realpathSync(mkdtempSync(join(tmpdir(), 'exercise-')))
  try {
    const staged: Files = new Map(files)
      .set('package.json', '{ "type": "module" }\n')
      .set('exercise.config.ts', files.get('vitest.config.ts') ?? '')
      .set('vitest.config.ts', GRADING_CONFIG)
    for (const [path, text] of staged) {
      mkdirSync(dirname(join(stage, path)), { recursive: true })
      writeFileSync(join(stage, path), text)
    }
    symlinkSync(resolve(root, 'node_modules'), join(stage, 'node_modules'))
    git(stage, ['init', '--quiet', '--template='])
    return await work(stage)
  } finally {
    rmSync(stage, { recursive: true, force: true })
  }
}
