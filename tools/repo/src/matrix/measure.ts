import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '@testlevels/harness/scratch-checkout'
import { workingFiles } from '@testlevels/harness/working-copy'
import type { Bug, Matrix, TryBugsOptions } from '@testlevels/matrix'
import { LEVELS } from '@testlevels/presets/vitest'
import { reachOfEdits } from './reach.ts'
import { tryBugs } from './tool.ts'

/** As in vitest's JSON reports, only a space stands between a suite's title and its test's. */
const asInReports = (failure: string): string => failure.replace(/(?<= > .*) > /g, ' ')

/** Tries the bugs on this repository. */
export async function measure(
  bugs: Bug[],
  options: Pick<TryBugsOptions, 'firstCatch' | 'progress' | 'signal'>,
): Promise<Matrix> {
  // As under turbo, the tests' global set-ups then know that the build is done.
  process.env.TURBO_HASH = 'matrix'
  const matrix: Matrix = await tryBugs(bugs, {
    cwd: ROOT,
    build: 'TURBO_TELEMETRY_DISABLED=1 turbo build',
    levels: LEVELS,
    canNotice: reachOfEdits(workingFiles(ROOT), (file) => readFileSync(join(ROOT, file), 'utf8')),
    // Not the browser level: a page cannot say that it reached a probe.
    trace: ['integration', 'contract', 'e2e'],
    requireGreen: true,
    ...options,
  })
  for (const level of matrix.bugs.flatMap(({ levels = {} }) => Object.values(levels)))
    if (level.firstFailure) level.firstFailure = asInReports(level.firstFailure)
  return matrix
}
