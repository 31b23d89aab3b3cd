import { existsSync, globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { LEVELS } from '@testlevels/presets/levels'
import { type CommandOptions, runCommand } from './command.ts'
import type { TaskRun, TestReport } from './task-run.ts'

interface TaskSummary {
  taskId: string
  task: string
  hash: string
  command: string
  directory: string
  cache: { status: 'HIT' | 'MISS'; timeSaved: number }
  execution?: { startTime: number; endTime: number; exitCode: number | null }
}

/** From the id of each test task to the hash of all that goes into it. */
export type Plan = ReadonlyMap<string, string>

const TEST_TASKS: string[] = LEVELS.map((level) => `test:${level}`)

const exists = (task: TaskSummary): boolean => task.command !== '<NONEXISTENT>'
const TURBO = ['pnpm', 'turbo', 'run']

export async function planTests(options: CommandOptions): Promise<Plan> {
  const { code, stdout, stderr } = await runCommand([...TURBO, ...TEST_TASKS, '--dry=json'], options)
  if (code !== 0) throw new Error(`turbo cannot plan the tests:\n${stderr}`)
  const tasks: TaskSummary[] = JSON.parse(stdout).tasks
  return new Map(
    tasks
      .filter((task) => exists(task) && TEST_TASKS.includes(task.task))
      .map((task) => [task.taskId, task.hash]),
  )
}

function readReport(root: string, { directory, task }: TaskSummary): TestReport | undefined {
  const file: string = join(root, directory, 'reports', `${task.replace('test:', '')}.json`)
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8').replaceAll(`${root}/`, '')) : undefined
}

function toTaskRun(root: string, summary: TaskSummary, output: string): TaskRun {
  const { taskId, task, cache, execution: { startTime = 0, endTime = 0, exitCode } = {} } = summary
  const prefix = `${taskId.replace('#', ':')}: `
  return {
    id: taskId,
    name: task,
    passed: exitCode === 0,
    // For a cache hit, turbo remembers how long the task took when it ran.
    seconds: (cache.status === 'HIT' ? cache.timeSaved : endTime - startTime) / 1000,
    report: readReport(root, summary),
    log: output
      .split('\n')
      .flatMap((line) => (line.startsWith(prefix) ? line.slice(prefix.length) : []))
      .join('\n'),
  }
}

/** Runs the tasks, and the builds that they need, in a checkout that holds no summary of an earlier run. */
export async function runTasks(ids: string[], flags: string[], options: CommandOptions): Promise<TaskRun[]> {
  if (ids.length === 0) return []
  const root: string = options.cwd
  const { stdout, stderr } = await runCommand(
    [...TURBO, ...ids, ...flags, '--continue=dependencies-successful', '--summarize', '--log-prefix=task'],
    options,
  )
  const [file] = globSync(join(root, '.turbo/runs/*.json'))
  if (!file) throw new Error(`turbo did not run the tests:\n${stderr}`)
  const tasks: TaskSummary[] = JSON.parse(readFileSync(file, 'utf8')).tasks
  return tasks.filter((task) => exists(task) && task.execution).map((task) => toTaskRun(root, task, stdout))
}
