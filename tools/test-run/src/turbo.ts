// `pnpm turbo`. It is turbo itself, except that a run of tests prints progress and a summary in place of the logs.
import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { rmSync } from 'node:fs'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { Progress } from './progress.ts'
import { summary } from './summary.ts'
import { isTestTask, readTasks, type Task } from './task.ts'

const TURBO: string = fileURLToPath(import.meta.resolve('turbo/bin/turbo'))
// These run no test, or ask for turbo's own output.
const AS_IT_IS = /^(watch$|-h$|--(help|dry|graph|ui|output-logs|log-|json))/

const args: string[] = process.argv.slice(2)
// What follows `--` is for vitest.
const own: string[] = args.includes('--') ? args.slice(0, args.indexOf('--')) : args
const has = (flag: string): boolean => own.some((arg) => arg.startsWith(flag))

async function exitCodeOf(turbo: ChildProcess): Promise<number> {
  // Ctrl-C reaches turbo too, which ends when it has stopped its tasks.
  process.on('SIGINT', () => {})
  process.on('SIGTERM', () => turbo.kill())
  const [code] = await once(turbo, 'close')
  return code ?? 1
}

async function runTests(): Promise<number> {
  const flags = ['--log-order=stream']
  if (!has('--summarize')) flags.push('--summarize=true')
  if (!has('--continue')) flags.push('--continue=dependencies-successful')

  console.log('Building and testing. Each package gets a line when its tests end.')
  const progress = new Progress(console.log)
  const turbo: ChildProcess = spawn(process.execPath, [TURBO, ...own, ...flags, ...args.slice(own.length)], {
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  for (const output of [turbo.stdout, turbo.stderr]) {
    if (output) createInterface(output).on('line', (line) => progress.read(line))
  }
  const code: number = await exitCodeOf(turbo)

  const tasks: Task[] = progress.summaryFile ? readTasks('.', progress.summaryFile) : []
  if (progress.summaryFile && !has('--summarize')) rmSync(progress.summaryFile)
  const failed: Task[] = tasks.filter((task) => task.failed)
  for (const task of failed) {
    console.log(
      [`\n===== ${task.name} of ${task.package}`, ...progress.logOf(task.package, task.name)].join('\n'),
    )
  }
  // turbo refused to start, found nothing to run, or was stopped. Totals would read as a green run.
  if (tasks.length === 0 || (code !== 0 && failed.length === 0)) console.error(progress.turboLines.join('\n'))
  else console.log(summary(tasks).join('\n'))
  return code
}

process.exitCode =
  own.some(isTestTask) && !own.some((arg) => AS_IT_IS.test(arg))
    ? await runTests()
    : await exitCodeOf(spawn(process.execPath, [TURBO, ...args], { stdio: 'inherit' }))
