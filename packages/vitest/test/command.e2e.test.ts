// The command around the survey: its files, its failures and its end. survey-cases.ts has what it finds.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import {
  bareEnv,
  cliOf,
  newProject,
  type Outcome,
  runCommand,
  runVitest,
  writeFiles,
} from './installation.ts'
import { linkedInstallation } from './linked-installation.ts'
import { config, testThat } from './project-files.ts'

const installation = linkedInstallation()
const WRITES = testThat(
  "writeFileSync(import.meta.filename + '.log', '')",
  "import { writeFileSync } from 'node:fs'",
)
const entry = (touches: object) => ({ touches })

describe('a survey of some tests, in a project with levels()', () => {
  const before = {
    'gone.unit.test.ts': entry({ old: ['process'] }),
    'src/a.unit.test.ts': entry({ '(hooks)': ['write'] }),
  }
  const seen = { '(imports)': ['process'], 'the test': ['write'] }
  let folder: string
  let survey: Outcome
  const read = (path: string) => readFileSync(join(folder, path), 'utf8')

  beforeAll(async () => {
    folder = newProject(installation(), {
      'vitest.config.ts': config("levels({ unit: { setupFiles: './set-up.ts', isolate: false } })"),
      'set-up.ts': "process.getBuiltinModule('node:child_process').execSync('true')",
      'src/a.unit.test.ts': WRITES,
      'shop/a.unit.test.ts': WRITES,
      'shop/test-levels.json': '{ "files": {} }',
    })
    writeFiles(folder, {
      'test-levels.json': Buffer.from(`\uFEFF${JSON.stringify({ files: before })}\r\n`, 'utf16le'),
    })
    const forVitest = ['--pool', 'forks', '--maxWorkers=1', 'src/a.unit.test.ts:3', 'shop/a.unit.test.ts:3']
    survey = await runCommand(installation(), folder, [
      'survey',
      '--accept',
      '--svg',
      'out/shape.svg',
      '--',
      ...forVitest,
    ])
  })

  test('prints its report, and draws it', () => {
    expect(survey.stdout).toMatch(/^0 of 2 tests [^]*Added 2 touches to test-levels.json/)
    expect(read('out/shape.svg')).toContain('2 tests (100%)')
  })

  test('adds to a file that Notepad saved, and removes nothing that it did not run', () => {
    expect(JSON.parse(read('test-levels.json')).files).toEqual({
      ...before,
      'src/a.unit.test.ts': { projects: ['unit'], ...entry({ '(hooks)': ['write'], ...seen }) },
    })
  })

  test('gives a package’s tests to the package’s own file', () => {
    expect(JSON.parse(read('shop/test-levels.json')).files).toEqual({
      'a.unit.test.ts': { projects: ['unit'], ...entry(seen) },
    })
  })

  test('accepts what the guard of levels() then lets pass', async () => {
    expect(
      await runVitest(installation(), folder, ['--project=unit', '--pool=threads', '--maxWorkers=1']),
    ).toMatchObject({ code: 0 })
  })
})

test('a survey prints Markdown when it is asked to', async () => {
  const folder = newProject(installation(), { 'a.test.ts': testThat('') })

  const { stdout } = await runCommand(installation(), folder, [
    'survey',
    '--markdown',
    '--',
    '--pool=threads',
  ])

  expect(stdout).toMatch(/^## Test levels/)
})

test('run in a package obeys the file at the root, and leaves another package’s entries alone', async () => {
  const files = {
    'a/a.test.ts': entry({ 'the test': ['write'] }),
    'b/gone.test.ts': entry({ old: ['write'] }),
  }
  const folder = newProject(installation(), {
    'test-levels.json': JSON.stringify({ files }),
    'a/a.test.ts': WRITES,
    'a/a.e2e.test.ts': WRITES,
    'a/vitest.config.mjs': "console.log('the config prints')\nexport default {}",
  })

  const { code, stdout, stderr } = await runCommand(installation(), join(folder, 'a'), [
    'run',
    '--',
    '--no-isolate',
    '--maxWorkers=1',
  ])

  expect(stdout).toContain('the config prints')
  expect(stderr).toMatch(
    /1 test ran under the guard, and 1 test at a higher level without it.\n..\/test-levels.json accepts 1 touch of this run, and none is new.\n$/,
  )
  expect(code).toBe(0)
})

test.each([
  [
    'has a merge conflict',
    ['run'],
    { 'test-levels.json': '<<<<<<< HEAD\n{}' },
    /test-levels.json: it has a merge conflict/,
  ],
  [
    'has no test but an excluded one',
    ['survey', '--accept', '--', 'run', '--exclude=a.*'],
    { 'a.test.ts': WRITES },
    /ran no test[^]*No test files found/,
  ],
])('exits 2 with the cause in a project that %s', async (_, args, files, cause) => {
  const folder = newProject(installation(), files)

  const { code, stdout, stderr } = await runCommand(installation(), folder, args)

  expect({ code, stdout }).toEqual({ code: 2, stdout: '' })
  expect(stderr).toMatch(cause)
  expect(stderr).not.toContain('    at ')
})

test('says so where vitest is not installed', async () => {
  expect(await runCommand(installation(), await scratchFolder(), ['survey'])).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(/^test-levels: vitest is not installed in .*\n$/),
  })
})

test('Ctrl-C ends a survey, accepts nothing, and leaves no temporary folder', async () => {
  const cwd = newProject(installation(), {
    'a.test.ts': `${WRITES}\ntest('hangs', () => new Promise(() => {}), 100_000)`,
  })
  const TMPDIR = join(cwd, 'tmp')
  mkdirSync(TMPDIR)
  const command = spawn(process.execPath, [cliOf(installation()), 'survey', '--accept'], {
    cwd,
    env: { ...bareEnv(), TMPDIR },
  })
  onTestFinished(() => void command.kill())
  await expect.poll(() => existsSync(join(cwd, 'a.test.ts.log'))).toBe(true)

  command.kill('SIGINT')

  expect(await once(command, 'exit')).toEqual([2, null])
  expect(existsSync(join(cwd, 'test-levels.json'))).toBe(false)
  expect(readdirSync(TMPDIR).filter((name) => name.startsWith('test-levels'))).toEqual([])
})
