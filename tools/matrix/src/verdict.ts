import { type Level, LEVELS } from '@testlevels/presets/levels'
import type { LevelResult } from './results.ts'
import type { TaskRun, TestReport } from './task-run.ts'

const DOES_NOT_LOAD =
  /Transform failed|PARSE_ERROR|SyntaxError|Cannot find (module|package)|Failed to (load|resolve|parse)/

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)
const tail = (log: string): string => log.trimEnd().split('\n').slice(-20).join('\n')

/** A test that never got to run has caught nothing, however red its task is. */
function requireTestsRan({ id, name, passed, report, log }: TaskRun): void {
  if (passed) return
  if (!name.startsWith('test:')) throw new Error(`it does not build (${id}):\n${tail(log)}`)
  if (!report?.testResults.length) throw new Error(`${id} failed before it ran a test:\n${tail(log)}`)
  const unloadable: string | undefined = report.testResults
    .map((file) => file.message)
    .find((message) => DOES_NOT_LOAD.test(message))
  if (unloadable) throw new Error(`it does not build (${id}):\n${unloadable}`)
}

function firstFailure(report: TestReport | undefined): string {
  const file: TestReport['testResults'][number] | undefined = report?.testResults.find(
    ({ status }) => status === 'failed',
  )
  if (!file) return 'an unhandled error, outside any test'
  const test: string | undefined = file.assertionResults.find(({ status }) => status === 'failed')?.fullName
  return `${file.name} > ${test ?? file.message.split('\n')[0]}`
}

function judgeLevel(tasks: TaskRun[]): LevelResult {
  const seconds = Number(sum(tasks.map((task) => task.seconds)).toFixed(1))
  const failed: TaskRun | undefined = tasks.find((task) => !task.passed)
  if (failed) return { outcome: 'caught', firstFailure: firstFailure(failed.report), skipped: 0, seconds }

  const skipped: number = sum(tasks.map((task) => task.report?.numPendingTests ?? 0))
  if (tasks.length === 0) return { outcome: 'no tests', skipped, seconds }
  const ran: boolean = tasks.some((task) => task.report?.numPassedTests)
  return { outcome: ran ? 'missed' : 'not run', skipped, seconds }
}

export function byLevel<Value>(valueOf: (level: Level) => Value): Record<Level, Value> {
  return Object.fromEntries(LEVELS.map((level) => [level, valueOf(level)])) as Record<Level, Value>
}

/** What each level made of the code. Throws if the code did not build, or a level could not start. */
export function judge(tasks: TaskRun[]): Record<Level, LevelResult> {
  tasks.forEach(requireTestsRan)
  return byLevel((level) => judgeLevel(tasks.filter((task) => task.name === `test:${level}`)))
}
