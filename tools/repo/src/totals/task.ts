import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import type { FileResult, TestReport } from './test-report.ts'

/** One script of one package, as turbo ran it or took it from the cache. */
export interface Task {
  package: string
  name: string
  /** From the root: `packages/poller`. */
  folder: string
  failed: boolean
  /** Its test files, by their paths from the root. */
  files: FileResult[]
}

/** The part of a task in turbo's run summary that is read. */
interface SummarizedTask {
  package: string
  task: string
  directory: string
  cache: { status: 'HIT' | 'MISS' }
  execution?: { startTime: number; exitCode: number | null }
}

export const isTestTask = (name: string): boolean => /^test(:|$)/.test(name)

/** The tasks in the file that `turbo --summarize` has written. */
export function readTasks(root: string, summaryFile: string): Task[] {
  const { tasks }: { tasks: SummarizedTask[] } = JSON.parse(readFileSync(summaryFile, 'utf8'))
  return tasks
    .filter(({ execution }) => execution)
    .map((task) => ({
      package: task.package,
      name: task.task,
      folder: task.directory,
      failed: task.execution?.exitCode !== 0,
      files: isTestTask(task.task) ? readFiles(root, task) : [],
    }))
}

function readFiles(root: string, { task, directory, cache, execution }: SummarizedTask): FileResult[] {
  const file: string = join(root, directory, `reports/${task.replace('test:', '')}.json`)
  const written: number | undefined = statSync(file, { throwIfNoEntry: false })?.mtimeMs
  // A task that crashes leaves the report of an earlier run.
  if (!written || (cache.status === 'MISS' && written < (execution?.startTime ?? 0))) return []

  const { testResults }: TestReport = JSON.parse(readFileSync(file, 'utf8'))
  // A report from the cache may have been written in another checkout.
  return testResults.map((each) => ({
    ...each,
    name: each.name.slice(each.name.lastIndexOf(`/${directory}/`) + 1),
  }))
}
