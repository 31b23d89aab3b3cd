import { readPatches } from '../adapters/patches.ts'
import type { ChangeReport } from '../core/judge-change.ts'
import { exitCode, type Matrix } from '../core/results.ts'
import { shardOf } from '../core/shard.ts'
import { changeAsMarkdown, changeAsMatrix, changeAsText } from './change-report.ts'
import type { Request } from './parse-arguments.ts'
import { formatMarkdown, formatTable } from './table.ts'
import type { tryBugs } from './try-bugs.ts'
import type { tryChange } from './try-change.ts'

export interface Work {
  tryChange: typeof tryChange
  tryBugs: typeof tryBugs
}

interface Options {
  cwd: string
  build: string | undefined
  signal: AbortSignal
  progress: (line: string) => void
}

export interface Answer {
  data: unknown
  text: string
  matrix: Matrix
  exitCode: number
}

const BUILD_HINT = 'If the tests reach this code through a build, name its command with --build.'

export async function change({ flags }: Request, options: Options, work: Work): Promise<Answer> {
  const { base, shard, exclude = [], allLevels = false, markdown } = flags
  const report: ChangeReport = await work.tryChange({ ...options, base, shard, exclude, allLevels })
  const survives: boolean = report.changes.some(({ verdict }) => verdict === 'survived')
  const catches: boolean = report.changes.some(({ verdict }) => verdict === 'caught')
  if (survives && !catches && options.build === undefined) options.progress(BUILD_HINT)
  return {
    data: report,
    text: markdown ? changeAsMarkdown(report) : changeAsText(report),
    matrix: changeAsMatrix(report, allLevels),
    exitCode: survives ? 1 : 0,
  }
}

export async function bugs({ patches, flags }: Request, options: Options, work: Work): Promise<Answer> {
  const matrix: Matrix = await work.tryBugs(shardOf(readPatches(patches), flags.shard), options)
  const text: string = flags.markdown ? formatMarkdown(matrix) : formatTable(matrix)
  return { data: matrix, text, matrix, exitCode: exitCode(matrix) }
}
