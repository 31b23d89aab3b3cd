import type { Excerpt, Part } from '../parts/parts.ts'
import { describeTest } from '../runner/suite.ts'
import type { SetAside } from './baseline.ts'
import type { Catch } from './failure-log.ts'
import type { SearchResult } from './find-catch.ts'
import type { TestVerdict } from './new-tests.ts'

export interface PartVerdict {
  file: string
  line: number
  verdict: 'caught' | 'survived' | 'no-behaviour' | 'inconclusive'
  caughtBy: string[]
  firstFailure: string | null
  reason?: string | undefined
  action: Part['action']
  excerpts: Excerpt[]
  seconds: number
}

export interface ChangeReport {
  changes: PartVerdict[]
  tests: TestVerdict[]
  setAside: SetAside[]
  leftOut: string[]
  /** The seconds that each level's files took with the change, as far as they were run that way. */
  levelSeconds: Record<string, number>
}

export const catchesIn = (results: SearchResult[]): Catch[] => results.flatMap(({ caught }) => caught ?? [])

/** The verdict of a part that takes no run, because only comments, layout or types differ. */
export function untriedVerdict({ file, line, action, excerpts }: Part): PartVerdict {
  return {
    file,
    line,
    verdict: 'no-behaviour',
    caughtBy: [],
    firstFailure: null,
    action,
    excerpts: excerpts.map((at) => ({ file: at.file, line: at.line, removed: at.removed, added: at.added })),
    seconds: 0,
  }
}

/** One catch is enough. Without a catch, a part survives only if every test could judge it. */
export function triedVerdict(part: Part, results: SearchResult[], seconds: number): PartVerdict {
  const common: PartVerdict = { ...untriedVerdict(part), seconds }
  const catches: Catch[] = catchesIn(results)
  if (catches[0]) {
    const caughtBy: string[] = catches.map(({ testFile }) => testFile.level)
    return { ...common, verdict: 'caught', caughtBy, firstFailure: describeTest(catches[0]) }
  }
  const [reason] = results.flatMap(({ inconclusiveReason }) => inconclusiveReason ?? [])
  return reason === undefined
    ? { ...common, verdict: 'survived' }
    : { ...common, verdict: 'inconclusive', reason }
}
