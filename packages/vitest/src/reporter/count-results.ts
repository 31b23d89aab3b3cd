import type { FileResult } from './file-result.ts'

/** The results of one test file, or of a whole level. */
export interface Counts {
  level: string
  passed: number
  failed: number
  skipped: number
  milliseconds: number
}

/** Counts a file's tests. A file that did not pass has at least one failure, even if none of its tests ran. */
export function countResults(file: FileResult, { interrupted }: { interrupted: boolean }): Counts {
  const count = (state: string): number => file.tests.filter((other) => other === state).length
  // A test stays pending when its worker dies, which is a failure, or when the run is cut short, which is not.
  const failed: number = count('failed') + file.brokenSuites + (interrupted ? 0 : count('pending'))
  const isBroken: boolean = interrupted
    ? file.state === 'failed'
    : !['passed', 'skipped'].includes(file.state)
  return {
    level: file.level,
    passed: count('passed'),
    failed: isBroken ? Math.max(failed, 1) : failed,
    skipped: count('skipped') + (interrupted ? count('pending') : 0),
    milliseconds: file.milliseconds,
  }
}
