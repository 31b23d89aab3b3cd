import { expect, test } from 'vitest'
import { levelOf, type Touch } from '../results.ts'
import { render } from './render.ts'
import { reportOf } from './report.ts'

const git: Touch = { kind: 'process', what: 'run git describe', line: 'src/git.ts:12' }
const rates: Touch = { kind: 'network', what: 'connect to rates.test:443', line: 'src/rates.ts:4' }
const listens = (line: string): Touch => ({ kind: 'loopback', what: 'listen on a free port', line })

function fileOf(file: string, touchesByTest: Record<string, Touch[]>, more = {}) {
  const tests = Object.entries(touchesByTest).map(([name, touches]) => {
    return { file, name, touches, level: levelOf(touches), state: 'passed', seconds: touches.length }
  })
  return { file, tests, setUpTouches: [], addOns: [], ...more }
}

function printed(format: string, files: object[]) {
  const survey = { files, errors: 0, misplaced: false }
  return render(format, survey, reportOf(survey, [], { accept: false, format }), {
    columns: 80,
    colour: false,
  })
}
const screen = (...files: object[]) => printed('text', files)
const markdown = (...files: object[]) => printed('markdown', files)

test('shows the shape, and then the findings with those that leave the machine first', () => {
  const text = screen(
    fileOf('cart.unit.test.ts', { adds: [], tags: [git], converts: [rates, git] }, { claim: 'unit' }),
    fileOf('page.e2e.test.ts', { parses: [], serves: [listens('src/app.ts:9')] }, { claim: 'e2e' }),
  )

  expect(text).toBe(`2 of 5 tests are unit tests.

  unit        ████████············ 2 tests  ···················· 0.00 s
  stub        ···················· 0 tests  ···················· 0.00 s
  integration ████████████········ 3 tests  ████████████████████ 4.00 s

Leave the machine: 1 test
  1 test   connect to rates.test:443  src/rates.ts:4
             cart.unit.test.ts > converts

Named for a lower level than they have: 2 tests
  2 tests  integration, not unit  cart.unit.test.ts

Could move down: 1 test
  1 test   unit, not e2e  page.e2e.test.ts

Use loopback, a process or the disk: 3 tests
  2 tests  run git describe       src/git.ts:12
  1 test   listen on a free port  src/app.ts:9

Not seen
  the inside of native add-ons, child processes and globalSetup

Next
  Stub the request at src/rates.ts:4.
  Move tests to a file named for their level. Rename a file’s .snap with it.
  Use \`test-levels run\` in place of \`vitest run\`: it fails each new touch.`)
})

test('joins the lines of a file at which each test does the same, but not in Markdown', () => {
  const tests = Object.fromEntries(
    [1, 2, 3, 4].map((line) => [`test ${line}`, [listens(`a.test.ts:${line}`)]]),
  )
  const file = fileOf('a.test.ts', tests)

  expect(screen(file)).toContain('4 tests  listen on a free port  a.test.ts:1 +3 lines\n')
  expect(markdown(file)).toMatch(/^## Test levels/)
  expect(markdown(file)).toContain('| `a.test.ts:4` | `test 4` |')
})

test('keeps a long path whole and within the screen', () => {
  const line = `packages/${'deep/'.repeat(11)}app.ts:9`

  const lines = screen(fileOf('a.test.ts', { serves: [listens(line)] })).split('\n')

  expect(lines.map((each) => each.trim())).toContain(line)
  expect(lines.filter((each) => each.length > 80)).toEqual([])
})

test('does not advise to move down a test that failed, or one beside a native add-on', () => {
  const red = fileOf('a.e2e.test.ts', { fails: [] }, { claim: 'e2e' })
  red.tests[0]!.state = 'failed'

  const text = screen(
    red,
    fileOf('b.e2e.test.ts', { queries: [] }, { claim: 'e2e', addOns: ['sqlite.node'] }),
  )

  expect(text).not.toContain('Could move down')
  expect(text).toMatch(/Not seen\n.*1 failed test.*\n.*sqlite.node/)
})

test('says that it saw nothing where no test ran', () => {
  const file = fileOf('a.test.ts', { waits: [] })
  Object.assign(file.tests[0]!, { level: null, state: 'skipped' })

  const text = screen(file, fileOf('b.test.ts', {}, { blindSpot: 'browser' }))

  expect(text).toMatch(/saw nothing[^]*1 file in browser mode: b.test.ts\n {2}1 skipped test/)
  expect(text).not.toContain('leave the machine')
})

test('a test’s name stays text in a terminal and in Markdown', () => {
  const file = fileOf('a.test.ts', { '\u001B[2J a|b `<img>`': [rates] })

  expect(screen(file)).not.toContain('\u001B')
  expect(markdown(file)).toContain('| `` \\u001b[2J a\\|b `<img>` `` |')
})

test('has a row for each kind that one line touches, also where only an import of a skipped file did', () => {
  const text = screen(
    fileOf('a.test.ts', { tags: [{ ...git, line: rates.line }] }),
    fileOf('b.test.ts', {}, { setUpTouches: [rates] }),
  )

  expect(text).toMatch(/Leave the machine.*\n +set-up +connect to rates.test[^]*1 test +run git describe/)
  expect(text).not.toContain('No test was seen to leave')
})
