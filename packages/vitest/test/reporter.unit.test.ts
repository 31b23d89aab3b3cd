import { expect, test } from 'vitest'
import LevelReporter from '../src/reporter.ts'

/** A test file as vitest shows it to a reporter. */
function file({ level = 'unit', state = 'passed', tests = ['passed'], errors = [], suites = [] } = {}) {
  return {
    project: { name: level },
    state: () => state,
    errors: () => errors,
    diagnostic: () => ({ setupDuration: 100, collectDuration: 20, duration: 3000 }),
    children: {
      allTests: () => tests.map((state) => ({ result: () => ({ state }) })),
      allSuites: () => suites.map((errors) => ({ errors: () => errors })),
    },
  }
}

function setup(version = '5.0.0') {
  const [reporter, printed] = [new LevelReporter(), [] as string[]]
  reporter.onInit({ version, logger: { log: (text) => printed.push(text) } })
  return { reporter, printed }
}

function report(files: object[], errors: unknown[] = [], reason = 'passed') {
  const { reporter, printed } = setup()
  reporter.onTestRunEnd(files, errors, reason)
  return printed.join('')
}

test('prints a row for each level, with the seconds of its files and their imports', () => {
  expect(report([file({ level: 'e2e' }), file(), file({ tests: ['passed', 'skipped'] })])).toBe(
    ' unit  2 passed  0 failed  1 skipped  6.24s\n e2e   1 passed  0 failed  0 skipped  3.12s\n',
  )
})

test('calls a project with no name "tests"', () => {
  expect(report([file({ level: '' })])).toMatch(/^ tests {2}1 passed/)
})

test.each([
  ['two tests fail', { state: 'failed', tests: ['failed', 'failed'] }, '0 passed  2 failed  0 skipped'],
  ['it does not load', { state: 'failed', tests: [], errors: ['a', 'b'] }, '0 passed  1 failed  0 skipped'],
  [
    'two blocks’ hooks throw',
    { state: 'failed', suites: [['a'], ['b'], []] },
    '1 passed  2 failed  0 skipped',
  ],
  [
    'its worker dies in a test',
    { state: 'pending', tests: ['pending', 'pending'] },
    '0 passed  2 failed  0 skipped',
  ],
  ['its worker dies in an import', { state: 'queued', tests: [] }, '0 passed  1 failed  0 skipped'],
  ['all of it is skipped', { state: 'skipped', tests: ['skipped'] }, '0 passed  0 failed  1 skipped'],
])('counts a file when %s', (_, result, counts) => {
  expect(report([file(result)])).toContain(counts)
})

test.each([
  [{ state: 'pending', tests: ['passed', 'pending'] }, '1 passed  0 failed  1 skipped'],
  [{ state: 'failed', tests: [] }, '0 passed  1 failed  0 skipped'],
])('says that a run was cut short, and counts %j as %s', (result, counts) => {
  expect(report([file(result)], [], 'interrupted')).toBe(
    ` unit  ${counts}  3.12s\n INTERRUPTED: not every test ran\n`,
  )
})

test.each([
  [['a'], ' FAILED: 1 error outside the tests\n'],
  [['a', 'b'], ' FAILED: 2 errors outside the tests\n'],
  [[], ''],
])('with no file and the errors %j, prints %j', (errors, text) => {
  expect(report([], errors)).toBe(text)
})

test('under vitest 3, prints once, after vitest’s own summary', () => {
  const { reporter, printed } = setup('3.2.4')
  reporter.onTestRunEnd([file()], [], 'passed')
  expect(printed).toEqual([])

  reporter.onFinished()
  reporter.onFinished()

  expect(printed).toEqual([expect.stringContaining('1 passed')])
})

test('in watch mode, each run has its own rows', () => {
  const { reporter, printed } = setup()
  reporter.onTestRunEnd([file()], ['an error'], 'failed')

  reporter.onTestRunEnd([file({ level: 'stub' })], [], 'passed')

  expect(printed[1]).toBe(' stub  1 passed  0 failed  0 skipped  3.12s\n')
})
