import { dirname } from 'node:path'

export interface TimedTest {
  /** Stryker's id: the test file's path, `#`, and the test's name. */
  id: string
  timeSpentMs: number
}

/** What it costs to start a run, whatever its tests. */
const RUN_MS = 100

export function fileOf({ id }: TimedTest): string {
  return id.slice(0, id.indexOf('#'))
}

const msOf = (tests: TimedTest[]): number => tests.reduce((sum, test) => sum + test.timeSpentMs, 0)

/** A core does no I/O, so the levels that do none must hold it. That also spares each survivor the slowest tests. */
const mayKill = (test: TimedTest, source: string): boolean =>
  !(source.startsWith('src/core/') && fileOf(test).endsWith('.integration.test.ts'))

/** How much likelier than others a test is to kill: it has killed there before, or it stands beside the source. */
function oddsOf({ id }: TimedTest, source: string, killers: ReadonlySet<string>): number {
  if (killers.has(id) || id.startsWith(source.replace(/ts$/, ''))) return 20
  return id.startsWith(`${dirname(source)}/`) ? 5 : 1
}

/** The tests, file by file, in the order that kills a mutant of `source` soonest. A slow file's killers run apart. */
export function batches(tests: TimedTest[], source: string, killers: ReadonlySet<string>): TimedTest[][] {
  const price = (batch: TimedTest[]): number =>
    (RUN_MS + msOf(batch)) / Math.max(...batch.map((test) => oddsOf(test, source, killers)))
  const split = (file: TimedTest[]): TimedTest[][] =>
    msOf(file) > 2 * RUN_MS ? [...Map.groupBy(file, ({ id }) => killers.has(id)).values()] : [file]
  const allowed: TimedTest[] = tests.filter((test) => mayKill(test, source))
  return [...Map.groupBy(allowed, fileOf).values()].flatMap(split).toSorted((a, b) => price(a) - price(b))
}
