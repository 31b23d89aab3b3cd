import { join } from 'node:path'
import { readExercises, readFiles } from '../adapters/exercise-files.ts'
import { type Progress, progressOf, saveGrade } from '../adapters/progress.ts'
import { prepare } from '../adapters/requirements.ts'
import { runInPlace } from '../adapters/vitest.ts'
import { type Exercise, type Files, findExercise } from '../core/exercise.ts'
import { isSolved, type Verdict } from '../core/verdict.ts'
import { grade } from './grade.ts'
import { help, parseArguments, type Request } from './parse-arguments.ts'
import { formatList, formatVerdict, nextStep } from './report.ts'

interface Context {
  /** The folder of the exercises. */
  root: string
  /** How the learner starts this program. */
  command: string
  print: (text: string) => void
  progress: (line: string) => void
  signal: AbortSignal
}

export async function main(args: string[], context: Context): Promise<number> {
  const { root, command, print, progress, signal } = context
  const request: Request = parseArguments(args, command)
  const exercises: Exercise[] = readExercises(root)
  const rows = (list: Exercise[]): [Exercise, Progress][] =>
    list.map((each) => [each, progressOf(root, each)])
  if (request.action === 'help' || request.action === 'list') {
    print(request.action === 'help' ? help(command) : formatList(rows(exercises)))
    return 0
  }

  const exercise: Exercise = findExercise(exercises, request.name)
  const { id, testFile, solutionFile } = exercise
  prepare(exercise, progress)
  if (request.action === 'test' || request.action === 'watch')
    return (await runInPlace(root, id, request.action === 'test' ? 'run' : 'watch', signal)) ? 0 : 1

  const solution = request.action === 'solution'
  const files: Files = readFiles(join(root, id))
  progress(`Grading exercises/${id}/${solution ? solutionFile : testFile}`)
  const verdict: Verdict = await grade(exercise, files, { root, solution, signal })
  const solved: boolean = isSolved(verdict)
  print(`${formatVerdict(exercise, verdict)}\n`)

  if (solution) {
    print(`The solution ${solved ? 'solves' : 'does not solve'} it. Your own progress is as it was.`)
  } else {
    saveGrade(root, exercise, files, solved)
    const at: number = exercises.indexOf(exercise)
    const fromHere: Exercise[] = [...exercises.slice(at + 1), ...exercises.slice(0, at)]
    print(
      solved ? `Solved. ${nextStep(rows(fromHere))}` : `Not yet. The task is in exercises/${id}/README.md`,
    )
  }
  return solved ? 0 : 1
}
