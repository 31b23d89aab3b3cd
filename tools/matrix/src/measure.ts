import { type Level, LEVELS } from '@testlevels/presets/levels'
import type { Bug } from './bug.ts'
import type { BugResult, LevelResult, Matrix } from './results.ts'
import type { Plan } from './turbo.ts'
import { byLevel, judge } from './verdict.ts'
import type { Workbench } from './workbench.ts'

export interface MeasureOptions {
  signal: AbortSignal
  progress: (line: string) => void
}

type Levels = Record<Level, LevelResult>

const catchers = (levels: Levels): Level[] => LEVELS.filter((level) => levels[level].outcome === 'caught')

/** The tasks that a bug can affect are those whose hash it changes. */
async function affectedTasks(bench: Workbench, clean: Plan, bug: Bug): Promise<string[]> {
  return [...(await bench.plan(bug))].filter(([id, hash]) => clean.get(id) !== hash).map(([id]) => id)
}

async function requireGreen(bench: Workbench, tasks: string[]): Promise<Levels> {
  try {
    const levels: Levels = judge(await bench.run(tasks))
    const [red] = catchers(levels)
    if (red) throw new Error(levels[red].firstFailure)
    return levels
  } catch (error) {
    throw new Error(`The tests fail without any bug: ${(error as Error).message}`, { cause: error })
  }
}

async function tryBug(bench: Workbench, bug: Bug, tasks: string[] | Error): Promise<BugResult> {
  const { id, description } = bug
  const start: number = performance.now()
  const seconds = (): number => Math.round(performance.now() - start) / 1000
  try {
    if (tasks instanceof Error) throw tasks
    const levels: Levels = judge(await bench.run(tasks, bug))
    return { id, description, caughtBy: catchers(levels), levels, seconds: seconds() }
  } catch (error) {
    return { id, description, caughtBy: [], error: (error as Error).message, seconds: seconds() }
  }
}

function summary({ error, caughtBy, seconds }: BugResult): string {
  if (error !== undefined) return 'error'
  return `${caughtBy.length > 0 ? `caught by ${caughtBy.join(', ')}` : 'survived'} (${seconds.toFixed(0)} s)`
}

/** Shows that the tests pass without a bug, then runs them with each bug in turn. */
export async function measure(
  bench: Workbench,
  bugs: Bug[],
  { signal, progress }: MeasureOptions,
): Promise<Matrix> {
  progress('Finding the tests that each bug can affect')
  const clean: Plan = await bench.plan()
  const affected = new Map<Bug, string[] | Error>()
  for (const bug of bugs)
    affected.set(bug, await affectedTasks(bench, clean, bug).catch((error: Error) => error))
  signal.throwIfAborted()

  const needed = new Set<string | Error>([...affected.values()].flat())
  progress('Running them without a bug')
  const green: Levels = await requireGreen(
    bench,
    [...clean.keys()].filter((id) => needed.has(id)),
  )

  const results: BugResult[] = []
  for (const [bug, tasks] of affected) {
    progress(`[${results.length + 1}/${bugs.length}] ${bug.id}`)
    const result: BugResult = await tryBug(bench, bug, tasks)
    signal.throwIfAborted()
    results.push(result)
    progress(`  ${summary(result)}`)
  }
  return { levelSeconds: byLevel((level) => green[level].seconds), bugs: results }
}
