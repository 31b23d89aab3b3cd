import { expect, test } from 'vitest'
import { describeExercise } from '../core/exercise.ts'
import type { TriedBug } from '../core/verdict.ts'
import { formatVerdict } from './report.ts'

const exercise = describeExercise('01-job', { 'job.unit.solution.ts': '' })

test('gives a hint only for a bug that got through, and counts the skipped tests', () => {
  const bugs: TriedBug[] = [
    { outcome: 'caught', description: 'It runs once.', hint: 'Wait longer.' },
    { outcome: 'missed', description: 'It runs twice.', hint: 'Count the runs.' },
  ]

  expect(formatVerdict(exercise, { kind: 'tried', bugs, skipped: 2 }).split('\n')).toEqual([
    'The tests pass on the right code, and catch 1 of 2 bugs.',
    '',
    '  caught  It runs once.',
    '  MISSED  It runs twice.',
    '          Hint: Count the runs.',
    '',
    'Skipped or todo: 2 of the tests. Those catch nothing.',
  ])
})

test("shows a failure without the frames of other people's code", () => {
  const output = 'Error: no\n ❯ run node_modules/vite/index.js:1\n ❯ job.unit.test.ts:4\n'

  expect(formatVerdict(exercise, { kind: 'fails', output })).toMatch(/Error: no\n +❯ job\.unit\.test\.ts:4$/)
})

test('shows 60 lines of a long failure, and says how to see the rest', () => {
  const output = 'line\n'.repeat(65)

  expect(formatVerdict(exercise, { kind: 'fails', output })).toMatch(/\.\.\. and 5 more lines\. Add --test/)
})
