import { basename, dirname } from 'node:path'

export interface TimedTest {
  /** Stryker's id: the test file's path, `#`, and the test's name. */
  id: string
  timeSpentMs: number
}

/** What it costs to start a run, whatever its tests. */
const RUN_MS = 100
/** How much likelier to kill are the tests named after the source, and those that killed a mutant of it before. */
const ODDS = 10

export function fileOf({ id }: TimedTest): string {
  return id.slice(0, id.indexOf('#'))
}

const msOf = (tests: TimedTest[]): number => tests.reduce((sum, test) => sum + test.timeSpentMs, 0)

/** A core does no I/O, so the levels that do none must hold it. That also spares each survivor the slowest tests. */
const mayKill = (test: TimedTest, source: string): boolean =>
  !(source.startsWith('src/core/') && fileOf(test).endsWith('.integration.test.ts'))

/** The tests, file by file, in the order that kills a mutant of `source` soonest. A slow file's killers run apart. */
export function batches(tests: TimedTest[], source: string, killers: ReadonlySet<string>): TimedTest[][] {
  const namesake = `${dirname(source)}/${basename(source, '.ts')}.`
  const isKiller = ({ id }: TimedTest): boolean => killers.has(id)
  const isLikely = (test: TimedTest): boolean => isKiller(test) || test.id.startsWith(namesake)
  const price = (batch: TimedTest[]): number => (RUN_MS + msOf(batch)) / (batch.some(isLikely) ? ODDS : 1)
  const allowed: TimedTest[] = tests.filter((test) => mayKill(test, source))
  return [...Map.groupBy(allowed, fileOf).values()]
    .flatMap((file) => (msOf(file) > 2 * RUN_MS ? [...Map.groupBy(file, isKiller).values()] : [file]))
    .toSorted((a, b) => price(a) - price(b))
}
