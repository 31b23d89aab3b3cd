import { existsSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { findChromium, NO_CHROMIUM } from '@testlevels/harness/chromium'
import { describe, test } from 'vitest'
import { readExercises, writeChecksums } from '@testlevels/exercises/grader/adapters/exercise-files'
import { EXERCISES, newLearner } from './learner.ts'

// From the end, so that the slow ones do not run last and alone.
describe.concurrent.for(readExercises(EXERCISES).toReversed())('$id', ({ id, level }) => {
  const cannotRun = level === 'browser' && !findChromium() && !process.env.TEST_SERVICES

  test('is solved by its solution, which leaves no progress', async ({ expect, onTestFinished, skip }) => {
    skip(cannotRun, NO_CHROMIUM)
    const { root, start } = newLearner({ onTestFinished })

    const { code, stdout, stderr } = await start(id, '--solution').exited

    expect(stdout + stderr).toMatch(/catch ([345]) of \1 bugs/)
    expect(code).toBe(0)
    expect(existsSync(join(root, '.progress'))).toBe(false)
  })

  // One bug that gets through is proof enough, and trying the others would double the time.
  test('has a starter that passes, and misses the last bug', async ({ expect, onTestFinished, skip }) => {
    skip(cannotRun, NO_CHROMIUM)
    const { root, start } = newLearner({ onTestFinished })
    const bugs = join(root, id, 'bugs')
    for (const bug of readdirSync(bugs).toSorted().slice(0, -1)) rmSync(join(bugs, bug))
    writeChecksums(root)

    const { code, stdout, stderr } = await start(id).exited

    expect(stdout + stderr).toMatch(/catch 0 of 1 bugs\.\n\n {2}MISSED {2}.+\n +Hint: .+/)
    expect(code).toBe(1)
  })
})
