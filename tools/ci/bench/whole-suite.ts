import assert from 'node:assert/strict'
import { globSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { printHeading, printSamples, printTarget, summarize, timed } from '@testlevels/harness/benchmark'
import { run } from '@testlevels/harness/scratch-checkout'
import { git } from '@testlevels/harness/working-copy'

interface Task {
  taskId: string
  command: string
  cache: { status: 'HIT' | 'MISS' }
  execution: { startTime: number; endTime: number }
}

interface Sample {
  seconds: number
  taskSeconds: Map<string, number>
}

const ROUNDS = 3

function clearCaches(checkout: string): void {
  git(checkout, ['clean', '-dx', '--force', '--exclude=node_modules'])
  for (const cache of globSync('{.,*/*}/node_modules/{.cache,.vite}', { cwd: checkout })) {
    rmSync(join(checkout, cache), { recursive: true, force: true })
  }
}

async function runSuite(checkout: string, expected: Task['cache']['status']): Promise<Sample> {
  rmSync(join(checkout, '.turbo/runs'), { recursive: true, force: true })
  const ms: number = await timed(() => run(checkout, ['pnpm', 'turbo', 'test', '--summarize']))
  const [summary = ''] = globSync(join(checkout, '.turbo/runs/*.json'))
  const all: Task[] = JSON.parse(readFileSync(summary, 'utf8')).tasks
  const tasks: Task[] = all.filter(({ command }) => command !== '<NONEXISTENT>')
  assert(tasks.every(({ cache }) => cache.status === expected))
  return {
    seconds: ms / 1000,
    taskSeconds: new Map(
      tasks.map(({ taskId, execution }) => [taskId, (execution.endTime - execution.startTime) / 1000]),
    ),
  }
}

/** `pnpm turbo test` with every cache cleared, then again with nothing changed. */
export async function benchWholeSuite(checkout: string): Promise<void> {
  const cold: Sample[] = []
  const warm: Sample[] = []
  for (let round = 0; round < ROUNDS; round++) {
    clearCaches(checkout)
    cold.push(await runSuite(checkout, 'MISS'))
    warm.push(await runSuite(checkout, 'HIT'))
  }

  const ids: string[] = [...(cold[0]?.taskSeconds.keys() ?? [])]
  const timesOf = (id: string): number[] => cold.map(({ taskSeconds }) => taskSeconds.get(id) ?? Number.NaN)
  const sumOfTasks = ({ taskSeconds }: Sample): number => [...taskSeconds.values()].reduce((a, b) => a + b)

  printHeading(`pnpm turbo test, ${ids.length} tasks`)
  const uncached: number = printSamples(
    'nothing cached',
    cold.map(({ seconds }) => seconds),
    's',
  )
  printSamples('the sum of its tasks, which share the cores', cold.map(sumOfTasks), 's')
  for (const id of ids
    .toSorted((a, b) => summarize(timesOf(b)).median - summarize(timesOf(a)).median)
    .slice(0, 5)) {
    printSamples(id, timesOf(id), 's')
  }
  const cached: number = printSamples(
    'nothing changed',
    warm.map(({ seconds }) => seconds),
    's',
  )
  printTarget('seconds with nothing cached', uncached, { atMost: 60 })
  printTarget('the speed-up when nothing changed', uncached / cached, { atLeast: 30 })
}
