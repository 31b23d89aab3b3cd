import { readPatches } from '../bugs/patches.ts'
import type { ChangeReport } from '../judge/verdicts.ts'
import { exitCode, type Matrix } from '../report/results.ts'
import { shardOf } from '../parts/shard.ts'
import { changeAsMarkdown, changeAsMatrix, changeAsText } from '../report/change-report.ts'
import type { Request } from './parse-arguments.ts'
import { formatMarkdown, formatTable } from '../report/table.ts'
import { changeAsAnnotations } from '../report/annotations.ts'
import type { StartVitest } from '../runner/start-vitest.ts'
import { tryBugsWith } from '../bugs/try-bugs.ts'
import { tryChange } from './try-change.ts'

interface Options {
  cwd: string
  build: string | undefined
  signal: AbortSignal
  progress: (line: string) => void
  startVitest: StartVitest
}

export interface CommandResult {
  data: unknown
  text: string
  annotations?: string[]
  matrix: Matrix
  exitCode: number
}

const BUILD_HINT = 'If the tests reach this code through a build, name its command with --build.'

export async function change({ flags }: Request, options: Options): Promise<CommandResult> {
  const {
    base,
    shard,
    exclude = [],
    include = [],
    tests = [],
    allLevels = false,
    strict,
    github,
    markdown,
  } = flags
  const report: ChangeReport = await tryChange({
    ...options,
    base,
    shard,
    exclude,
    include,
    tests,
    allLevels,
  })
  const has = (wanted: string): boolean => report.changes.some(({ verdict }) => verdict === wanted)
  const anyRuns: boolean = has('caught') || report.changes.some(({ reached }) => reached)
  if (has('survived') && !anyRuns && options.build === undefined) options.progress(BUILD_HINT)
  return {
    data: report,
    text: markdown ? changeAsMarkdown(report) : changeAsText(report),
    annotations: github ? changeAsAnnotations(report) : [],
    matrix: changeAsMatrix(report, allLevels),
    exitCode: has('survived') || report.broken.length > 0 || (strict && has('inconclusive')) ? 1 : 0,
  }
}

export async function bugs({ patches, flags }: Request, options: Options): Promise<CommandResult> {
  const matrix: Matrix = await tryBugsWith(
    options.startVitest,
    shardOf(readPatches(patches), flags.shard),
    options,
  )
  const text: string = flags.markdown ? formatMarkdown(matrix) : formatTable(matrix)
  return { data: matrix, text, matrix, exitCode: exitCode(matrix) }
}
