import type { BugResult } from '@testlevels/matrix'
import { expect, test } from 'vitest'
import { isSolved, verdictOfBugs, verdictOfRun } from './verdict.ts'

const caught = { caughtBy: ['default'], levels: { default: { outcome: 'caught', firstFailure: 'a test' } } }
const missed = { caughtBy: [], levels: { default: { outcome: 'missed', skipped: 2 } } }
const unloadable = { caughtBy: [], error: 'it does not build or load' }

function verdict(results: Record<'decoy' | 'a' | 'b', object>) {
  const bugs = ['a', 'b'].map((id) => ({ id, description: id, hint: `hint ${id}`, diff: '' }))
  const tried = Object.entries(results).map(([id, result]) => ({ id, ...result }) as BugResult)
  return verdictOfBugs(bugs, { levelSeconds: {}, bugs: tried })
}

test('is solved when every bug is caught, and the decoy is not', () => {
  expect(isSolved(verdict({ decoy: missed, a: caught, b: caught }))).toBe(true)
})

test.each([
  ['missed', missed],
  ['unloadable', unloadable],
])('is not solved while one bug is %s', (outcome, b) => {
  const result = verdict({ decoy: missed, a: caught, b })

  expect(result).toMatchObject({ skipped: 2, bugs: [{ outcome: 'caught' }, { outcome, hint: 'hint b' }] })
  expect(isSolved(result)).toBe(false)
})

test.each([
  [caught, 'a test'],
  [unloadable, undefined],
])('counts no catch of tests that notice the decoy', (decoy, test) => {
  const result = verdict({ decoy, a: caught, b: caught })

  expect(result).toEqual({ kind: 'reads-source', test })
  expect(isSolved(result)).toBe(false)
})

test('does not blame the learner for a patch that does not apply', () => {
  const b = { caughtBy: [], error: 'it does not apply' }

  expect(() => verdict({ decoy: missed, a: caught, b })).toThrow('b: it does not apply')
})

const result = (status: string, ...failureMessages: string[]) => ({
  fullName: status,
  status,
  failureMessages,
})
const noAssertion = result('failed', 'Error: expected any number of assertion, but got none')

test.each([
  ['a pass beside a todo', true, [result('passed'), result('todo')], undefined],
  ['only skipped tests', true, [result('skipped'), result('todo')], 'all-skipped'],
  ['no assertion', false, [result('passed'), noAssertion], 'no-assertion'],
  ['no assertion beside a failure', false, [noAssertion, result('failed', 'expected 1')], 'fails'],
  ['an unhandled error', false, [result('passed')], 'fails'],
  ['a failed hook', false, [result('skipped')], 'fails'],
])('explains a run with %s', (_title, passed, assertionResults, kind) => {
  const files = [{ status: passed ? 'passed' : 'failed', message: '', assertionResults }]

  expect(verdictOfRun({ files, passed, output: '' })?.kind).toBe(kind)
})
