import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Program } from '@testlevels/harness/program'
import { ROOT } from '@testlevels/harness/scratch-checkout'
import { expect, test } from 'vitest'
import { readFiles } from '@testlevels/exercises/grader/adapters/exercise-files'
import { checksum } from '@testlevels/exercises/grader/core/exercise'
import { EXERCISES, newLearner } from './learner.ts'

const TEST_FILE = '01-greeting/greeting.unit.test.ts'
const given = (file: string) => readFileSync(join(EXERCISES, '01-greeting', file), 'utf8')

const IMPORTS = `import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { greet } from './greeting.ts'
`
const HASH = "createHash('sha256').update(readFileSync('greeting.ts')).digest('hex')"

test.for([
  ['asserts nothing', "test('greets', () => void greet('Ada'))", /These assert nothing:\n\n {2}greets\n/],
  [
    'always fails',
    "test('greets', () => { console.log('a clue'); expect(1).toBe(2) })",
    /must pass on the right code[^]*expected 1 to be 2[^]*stdout \| .* > greets\n {2}a clue\n/,
  ],
  ['is skipped or todo', "test.skip('a', () => expect(1).toBe(2)); test.todo('b')", /skipped or todo/],
  ['has no test', '', /has no test/],
  ['has a syntax error', "test('greets', () => {", /does not load[^]*greeting\.unit\.test\.ts:5/],
  [
    'hashes the source',
    `test('is as it was', () => expect(${HASH}).toMatch(/^${checksum(given('greeting.ts'))}/))`,
    /is as it was" fails when the code is rewritten/,
  ],
] as const)('a file that %s solves nothing, and is told why', async ([, tests, message], context) => {
  const { root, start } = newLearner(context)
  writeFileSync(join(root, TEST_FILE), IMPORTS + tests)

  const { code, stdout } = await start('1').exited

  expect(stdout).toMatch(message)
  expect(code).toBe(1)
})

test('a file saved with a BOM and CRLF solves an exercise, until its next edit', async (context) => {
  const { root, start } = newLearner(context)
  const text = `\uFEFF${given('greeting.unit.solution.ts').replaceAll('\n', '\r\n')}`
  writeFileSync(join(root, TEST_FILE), text)

  const { code, stdout } = await start('01-greeting').exited

  expect(stdout).toContain('Solved. Next: exercises/02-address-file/README.md')
  expect(code).toBe(0)
  expect(readFileSync(join(root, TEST_FILE), 'utf8')).toBe(text)
  expect((await start('--list').exited).stdout).toMatch(/^01-greeting +unit +solved$/m)

  appendFileSync(join(root, TEST_FILE), '// more')
  expect((await start('--list').exited).stdout).toMatch(/^01-greeting +unit +edited, not graded$/m)
})

test('does not blame the learner when Postgres cannot be reached', async (context) => {
  const { start } = newLearner(context, { TEST_DATABASE_URL: 'not a URL' })

  const { code, stderr } = await start('6').exited

  expect(stderr).toMatch(/06-user-store cannot run on this machine.*\n.*TEST_DATABASE_URL/)
  expect(code).toBe(2)
})

test('Ctrl-C leaves the files as they were, no grade and no copy', async (context) => {
  const { root, temporary, start } = newLearner(context)
  const before = readFiles(join(root, '01-greeting'))
  const grader = start('1')
  await expect.poll(() => readdirSync(temporary).join()).toContain('test-matrix')

  const { code, stderr } = await grader.stop('SIGINT')

  expect(stderr).toContain('exercise: interrupted')
  expect(code).toBe(2)
  expect(readFiles(join(root, '01-greeting'))).toEqual(before)
  expect(readdirSync(root)).not.toContain('.progress')
  expect(readdirSync(temporary)).toEqual([])
})

test('--test runs the tests alone, and --watch runs them again after an edit', async (context) => {
  const { root, start } = newLearner(context)
  expect(await start('1', '--test').exited).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('1 passed'),
  })

  const watcher = start('1', '--watch')
  await watcher.waitFor(/Waiting for file changes/)
  appendFileSync(join(root, TEST_FILE), "test('is new', () => expect(1).toBe(2))")

  await watcher.waitFor(/is new/, 'stderr')
})

test("vitest at the repository's root finds no test of an exercise", async () => {
  const args = ['node_modules/vitest/vitest.mjs', 'list', '--filesOnly']

  const { stdout } = await new Program(args, { cwd: ROOT }).exited

  expect(stdout).toContain('examples/hello/src/hello.unit.test.ts')
  expect(stdout).not.toMatch(/exercises\/\d/)
})
