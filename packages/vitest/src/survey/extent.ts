import type { ProjectVitest } from './project-vitest.ts'

const CHOOSES_FILES = ['project', 'shard', 'changed', 'cliExclude', 'browser', 'typecheck', 'bail']
const CHOOSES_TESTS = ['testNamePattern', 'tagsFilter']

/** What vitest's arguments leave out of a run. */
export interface Extent {
  /** Whether they chose only some of the files, or of the tests. */
  filtered: boolean
  /** Whether they chose only some of the tests in a file. */
  someTests: boolean
}

export function extentOf({ flags, filters }: Pick<ProjectVitest, 'flags' | 'filters'>): Extent {
  const has = (flag: string): boolean => Boolean(Reflect.get(flags, flag))
  const someTests: boolean = CHOOSES_TESTS.some(has) || filters.some((filter) => /:\d+$/.test(filter))
  return { filtered: someTests || filters.length > 0 || CHOOSES_FILES.some(has), someTests }
}
