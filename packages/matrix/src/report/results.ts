export interface LevelResult {
  /**
   * `not run`: its tests were all skipped, or did not load. `no tests`: it has none that the bug can affect.
   * `not tried`: the search had ended at an earlier catch.
   */
  outcome: 'caught' | 'missed' | 'not run' | 'no tests' | 'not tried'
  firstFailure?: string
  skipped: number
  seconds: number
}

export interface BugResult {
  id: string
  description: string
  caughtBy: string[]
  /** Absent when there is an `error`. */
  levels?: Record<string, LevelResult>
  /** Why the bug could not be measured. */
  error?: string
  seconds: number
}

export interface Matrix {
  /** What each level takes without a bug, as the sum of its files. The keys are in the order of the columns. */
  levelSeconds: Record<string, number>
  bugs: BugResult[]
}

/**
 * 0 when every bug is caught, 1 when one survives, and 2 when one could not be measured.
 *
 * @example
 * process.exitCode = exitCode(await tryBugs(bugs))
 */
export function exitCode({ bugs }: Matrix): 0 | 1 | 2 {
  if (bugs.some((bug) => bug.error !== undefined)) return 2
  return bugs.every((bug) => bug.caughtBy.length > 0) ? 0 : 1
}

/** Whether one level catches the bug, and each of the others had its chance. */
export const isCaughtByOne = ({ caughtBy, levels = {} }: BugResult): boolean =>
  caughtBy.length === 1 && Object.values(levels).every(({ outcome }) => outcome !== 'not tried')

/** How many bugs a level catches, and how many of them no other level does. */
export function tally({ bugs }: Matrix, level: string): { caught: number; alone: number } {
  const caught: BugResult[] = bugs.filter((bug) => bug.caughtBy.includes(level))
  return { caught: caught.length, alone: caught.filter(isCaughtByOne).length }
}

/** A star marks a miss by a level that had to skip some of its tests. */
export function outcomeLabel(result: LevelResult | undefined): string {
  if (!result) return 'error'
  return result.outcome === 'missed' && result.skipped > 0 ? 'missed*' : result.outcome
}
