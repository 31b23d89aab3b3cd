import type { Act } from './act.ts'
import { callersIn, isSavingSnapshots, isVitestAlone, ownLocation } from './stack.ts'

/** The stacks that may lead back to the user's code, each list from the nearest. */
export interface Trail {
  frames: string[]
  scheduled: Error[]
  requests: Error[]
}

/** Between tests, vitest writes coverage and snapshots from the worker. */
export function isVitestsOwnWork(frames: string[], { inTest }: { inTest: boolean }): boolean {
  return !inTest && (isVitestAlone(frames) || isSavingSnapshots(frames))
}

/** The nearest stack that has a line of the user's. A request explains a connection, and nothing else. */
export function framesToBlame({ needs }: Act, { frames, scheduled, requests }: Trail): string[] {
  const earlier: Error[] =
    needs === 'loopback' || needs === 'network' ? [...scheduled, ...requests] : scheduled
  return [frames, ...earlier.map(callersIn)].find(ownLocation) ?? frames
}
