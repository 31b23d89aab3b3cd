import { systemClock } from '@testlevels/clock'
import { expect, test } from 'vitest'
import { judgeBugs, type PreparedBug } from './judge-bugs.ts'
import type { Edits, Suite, TestResult } from './suite.ts'

const BUG: Edits = new Map([['price.ts', Buffer.from('bug')]])
const PROBES: Edits = new Map([['price.ts', Buffer.from('probes')]])

interface Behaviour {
  failsWith?: Edits
  /** Whether its test, or already its set-up, enters the block that the bug edits. */
  reaches?: 'in the test' | 'in the set-up'
  state?: TestResult['state']
}

/** Tries one bug, with the e2e level traced. Each file, named `level/name`, has one test. */
async function judge(
  behaviours: Record<string, Behaviour>,
  { requireGreen = false, firstCatch = false } = {},
) {
  const ranWithBug = new Set<string>()
  let reached = false
  const suite: Suite = {
    files: Object.keys(behaviours).map((file) => ({ file, level: file.split('/')[0]!, folder: '.' })),
    run: async (edits, files, { only }) =>
      files.map((testFile) => {
        const { failsWith, reaches, state = 'passed' } = behaviours[testFile.file]!
        if (edits === BUG) ranWithBug.add(testFile.file)
        if (edits === PROBES && reaches === (only ? 'in the set-up' : 'in the test')) reached = true
        const tests = [{ name: 'works', state: edits === failsWith ? 'failed' : state }] as TestResult[]
        return { testFile, finished: true, ms: 1, tests }
      }),
  }
  const bug: PreparedBug = { bug: { id: 'bug', description: '', diff: '' }, edits: BUG, files: suite.files }
  function takeUnreached() {
    const unreached = reached ? [] : [bug]
    reached = false
    return unreached
  }
  const { bugs } = await judgeBugs(suite, [bug], {
    tracer: { levels: ['e2e'], edits: PROBES, takeUnreached },
    requireGreen,
    firstCatch,
    textOf: () => '',
    progress: () => {},
    clock: systemClock,
  })
  return { ...bugs[0]!, ranWithBug: [...ranWithBug] }
}

const CAUGHT_BY_UNIT = { 'unit/a': { failsWith: BUG } }

test('spares a traced file that never reaches the bug, and counts it as a miss', async () => {
  expect(await judge({ ...CAUGHT_BY_UNIT, 'e2e/a': {}, 'e2e/b': { reaches: 'in the test' } })).toMatchObject({
    ranWithBug: ['unit/a', 'e2e/b'],
    levels: { e2e: { outcome: 'missed' } },
  })
})

test('spares no file of a level whose set-up reaches the bug', async () => {
  expect(
    await judge({ ...CAUGHT_BY_UNIT, 'e2e/a': { reaches: 'in the set-up' }, 'e2e/b': {} }),
  ).toMatchObject({
    ranWithBug: ['unit/a', 'e2e/a', 'e2e/b'],
  })
})

test('neither spares nor blames a file that the probes break', async () => {
  expect(
    await judge({ ...CAUGHT_BY_UNIT, 'e2e/a': { failsWith: PROBES } }, { requireGreen: true }),
  ).toMatchObject({
    ranWithBug: ['unit/a', 'e2e/a'],
  })
})

test('runs the spared files before it lets a bug survive', async () => {
  expect(await judge({ 'unit/a': {}, 'e2e/a': { failsWith: BUG } })).toMatchObject({ caughtBy: ['e2e'] })
})

test('tells a miss from a level whose tests were skipped', async () => {
  expect(
    await judge({ 'unit/a': {}, 'unit/b': { state: 'skipped' }, 'e2e/a': { state: 'skipped' } }),
  ).toMatchObject({ levels: { unit: { outcome: 'missed', skipped: 1 }, e2e: { outcome: 'not run' } } })
})

test('on request, measures nothing when a test fails without a bug', async () => {
  await expect(
    judge({ 'unit/a': {}, 'unit/red': { state: 'failed' } }, { requireGreen: true }),
  ).rejects.toThrow('The tests fail without any bug: unit/red > works')
})

test('on request, stops at the first level that catches the bug', async () => {
  const notices = { failsWith: BUG }

  expect(
    await judge({ 'unit/a': {}, 'stub/a': notices, 'browser/a': notices }, { firstCatch: true }),
  ).toMatchObject({
    caughtBy: ['stub'],
    ranWithBug: ['unit/a', 'stub/a'],
    levels: { unit: { outcome: 'missed' }, browser: { outcome: 'not tried' } },
  })
})
