import type { Progress } from '../adapters/progress.ts'
import { HANG_SECONDS } from '../adapters/vitest.ts'
import type { Exercise } from '../core/exercise.ts'
import type { TriedBug, Verdict } from '../core/verdict.ts'

const MAX_OUTPUT_LINES = 60

const indent = (line: string): string => `  ${line}`.trimEnd()

function excerpt(output: string): string[] {
  const lines: string[] = output
    // These are vitest's rules between failures, and frames of other people's code.
    .replace(/^(⎯| ❯ .*node_modules\/).*\n/gm, '')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/^\n+|\s+$/g, '')
    .split('\n')
  const rest = lines.length - MAX_OUTPUT_LINES
  const more: string[] = rest > 0 ? [`... and ${rest} more lines. Add --test to see them.`] : []
  return [...lines.slice(0, MAX_OUTPUT_LINES), ...more].map(indent)
}

function bugLines({ outcome, description, hint }: TriedBug): string[] {
  if (outcome === 'caught') return [`  caught  ${description}`]
  const advice: string =
    outcome === 'missed'
      ? hint
      : 'With this bug your file throws before any test runs. Call the code inside a test.'
  return [`  MISSED  ${description}`, `          Hint: ${advice}`]
}

function tried({ bugs, skipped }: Extract<Verdict, { kind: 'tried' }>): string[] {
  const caught: number = bugs.filter(({ outcome }) => outcome === 'caught').length
  const notes: string[] = []
  if (skipped > 0) notes.push(`Skipped or todo: ${skipped} of the tests. Those catch nothing.`)
  if (caught === 0)
    notes.push('A test catches a bug only if it tries the case that goes wrong, and checks the result.')
  return [
    `The tests pass on the right code, and catch ${caught} of ${bugs.length} bugs.`,
    '',
    ...bugs.flatMap(bugLines),
    ...(notes.length > 0 ? ['', ...notes] : []),
  ]
}

function explanation({ id, testFile }: Exercise, verdict: Verdict): string[] {
  const restore = (path: string): string => `  git restore exercises/${id}/${path}`
  switch (verdict.kind) {
    case 'tried':
      return tried(verdict)
    case 'changed-code':
      return [
        'A file that the exercise gives you has changed. The code is right as it came, and only the tests are yours.',
        'Put it back, and if you have committed the change, add --source=origin/main:',
        '',
        ...verdict.files.map(restore),
      ]
    case 'no-test-file':
      return ['The test file is gone. Put it back:', '', restore(testFile)]
    case 'no-tests':
      return ["A test file or a describe block has no test. Write one: test('title', () => { ... })"]
    case 'all-skipped':
      return [
        'Every test is skipped or todo, so none can catch a bug. Remove .skip or .todo, and write the test.',
      ]
    case 'no-assertion':
      return [
        'A test must check something with expect(). These assert nothing:',
        '',
        ...verdict.tests.map(indent),
      ]
    case 'does-not-load':
      return [
        'The test file does not load. Look for a syntax error or a wrong import:',
        '',
        ...excerpt(verdict.output),
      ]
    case 'fails':
      return [
        "The tests must pass on the right code, and they fail. Read the failure, and check the README's rules:",
        '',
        ...excerpt(verdict.output),
      ]
    case 'flaky':
      return [
        'On the right code, the tests pass only some of the time. Look for chance, real time or a missing await.',
      ]
    case 'hangs':
      return [
        `The tests hang on the right code, and were stopped after ${HANG_SECONDS} s. Look for an endless loop.`,
      ]
    case 'reads-source':
      return [
        `${verdict.test ? `"${verdict.test}"` : 'The test file'} fails when the code is rewritten to do just the same.`,
        'A test that reads or hashes the source text proves nothing. Call the code, and check what it does.',
      ]
  }
}

export function formatVerdict(exercise: Exercise, verdict: Verdict): string {
  return explanation(exercise, verdict).join('\n')
}

export function formatList(rows: [Exercise, Progress][]): string {
  const solved: number = rows.filter(([, progress]) => progress === 'solved').length
  return [
    ...rows.map(([{ id, level }, progress]) => `${id.padEnd(18)}${level.padEnd(13)}${progress}`),
    '',
    `${solved} of ${rows.length} solved. ${nextStep(rows)}`,
  ].join('\n')
}

export function nextStep(rows: [Exercise, Progress][]): string {
  const [next] = rows.find(([, progress]) => progress !== 'solved') ?? []
  return next ? `Next: exercises/${next.id}/README.md` : 'That is all of them.'
}
