import { createHash } from 'node:crypto'
import { UsageError } from '@testlevels/runtime'

/** From a path in an exercise's folder to the file's text. */
export type Files = ReadonlyMap<string, string>

export interface Exercise {
  id: string
  level: string
  /** The file that the learner finishes. */
  testFile: string
  solutionFile: string
  /** Of every file that is given: the code, its config, the bugs and the solution. */
  checksums: Record<string, string>
}

const SOLUTION = /\.(\w+)\.solution\.ts$/

export const isTestFile = (path: string): boolean => path.endsWith('.test.ts')

export const checksum = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 16)

/** Changes with any edit in the folder. */
export const fingerprint = (files: Files): string => checksum(JSON.stringify([...files]))

/** The solution's name, such as greeting.unit.solution.ts, gives the level and the name of the test file. */
export function describeExercise(id: string, checksums: Record<string, string>): Exercise {
  const solutionFile: string | undefined = Object.keys(checksums).find((path) => SOLUTION.test(path))
  if (!solutionFile) throw new Error(`${id} has no file named like code.unit.solution.ts`)
  const level: string = SOLUTION.exec(solutionFile)?.[1] ?? ''
  return { id, level, testFile: solutionFile.replace(SOLUTION, '.$1.test.ts'), solutionFile, checksums }
}

/** Takes an id, its number, or the path of its folder as a shell completes it. */
export function findExercise(exercises: Exercise[], name: string): Exercise {
  const wanted: string = name.replace(/^(\.\/)?exercises\/|\/$/g, '')
  const found: Exercise | undefined = exercises.find(
    ({ id }) => id === wanted || (/^\d+$/.test(wanted) && Number.parseInt(id) === Number(wanted)),
  )
  if (found) return found
  const ids: string[] = exercises.map(({ id }) => `  ${id}`)
  throw new UsageError(
    [`There is no exercise "${name}". Give one of these, or its number:`, ...ids].join('\n'),
  )
}

/** The given files that are edited or gone. */
export function changedFiles({ checksums }: Exercise, files: Files): string[] {
  return Object.keys(checksums).filter((path) => checksum(files.get(path) ?? '') !== checksums[path])
}

/** The files that are graded: the learner's and the code, or the solution in place of the learner's tests. */
export function submission(exercise: Exercise, files: Files, { solution }: { solution: boolean }): Files {
  const { checksums, solutionFile, testFile } = exercise
  const visible: [string, string][] = [...files].filter(
    ([path]) => path !== solutionFile && !path.startsWith('bugs/'),
  )
  if (!solution) return new Map(visible)
  return new Map(visible.filter(([path]) => path in checksums)).set(testFile, files.get(solutionFile) ?? '')
}
