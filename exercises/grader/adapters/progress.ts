import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Exercise, type Files, fingerprint } from '../core/exercise.ts'
import { readFiles } from './exercise-files.ts'

export type Progress = 'solved' | 'not yet' | 'not graded' | 'edited, not graded'

const FOLDER = '.progress'

/** `files` are those that were graded, which the learner may have edited since. */
export function saveGrade(root: string, { id }: Exercise, files: Files, solved: boolean): void {
  mkdirSync(join(root, FOLDER), { recursive: true })
  writeFileSync(join(root, FOLDER, id), JSON.stringify({ solved, fingerprint: fingerprint(files) }))
}

export function progressOf(root: string, { id }: Exercise): Progress {
  try {
    const grade: Record<string, unknown> = JSON.parse(readFileSync(join(root, FOLDER, id), 'utf8'))
    if (grade.fingerprint !== fingerprint(readFiles(join(root, id)))) return 'edited, not graded'
    return grade.solved === true ? 'solved' : 'not yet'
  } catch {
    return 'not graded'
  }
}
