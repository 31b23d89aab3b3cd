import { posix } from 'node:path'
import type { TestFile } from '../runner/suite.ts'

export interface Hints {
  /** Files that are likelier than their names show: the branch changes them, or they caught something. */
  preferred: ReadonlySet<string>
  textOf: (file: string) => string
}

function stemOf(file: string): string {
  const stem: string = posix.basename(file).replace(/\..*/, '')
  return stem === 'index' ? posix.basename(posix.dirname(file)) : stem
}

function sharedFolders(a: string, b: string): number {
  const folders: string[] = posix.dirname(a).split('/')
  const others: string[] = posix.dirname(b).split('/')
  const differs: number = folders.findIndex((folder, index) => folder !== others[index])
  return differs === -1 ? folders.length : differs
}

/** Puts first the tests that are likeliest to notice an edit of the files. It leaves none out. */
export function likeliestFirst(
  tests: TestFile[],
  edited: string[],
  { preferred, textOf }: Hints,
): TestFile[] {
  const score = (test: string, file: string): number =>
    (preferred.has(test) ? 400 : 0) +
    (stemOf(test) === stemOf(file) ? 200 : 0) +
    (textOf(test).includes(stemOf(file)) ? 100 : 0) +
    sharedFolders(test, file)
  return tests
    .map((test) => ({ test, best: Math.max(0, ...edited.map((file) => score(test.file, file))) }))
    .toSorted((a, b) => b.best - a.best)
    .map(({ test }) => test)
}
