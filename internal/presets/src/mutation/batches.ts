import { basename, dirname } from 'node:path'

export interface TimedTest {
  /** Stryker's id: the test file's path, `#`, and the test's name. */
  id: string
  timeSpentMs: number
}

export function fileOf({ id }: TimedTest): string {
  return id.slice(0, id.indexOf('#'))
}

/**
 * The tests, file by file, in the order that kills a mutant of `source` soonest: those that need no server first,
 * then those named after the source, then the quickest.
 */
export function batches(tests: TimedTest[], source: string): TimedTest[][] {
  const namesake = `${dirname(source)}/${basename(source, '.ts')}.`
  return [...Map.groupBy(tests, fileOf)]
    .map(([file, batch]) => ({
      batch,
      real: Number(file.endsWith('.integration.test.ts')),
      foreign: Number(!file.startsWith(namesake)),
      ms: batch.reduce((sum, test) => sum + test.timeSpentMs, 0),
    }))
    .toSorted((a, b) => a.real - b.real || a.foreign - b.foreign || a.ms - b.ms)
    .map(({ batch }) => batch)
}
