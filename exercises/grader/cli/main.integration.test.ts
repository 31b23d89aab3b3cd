import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test, vi } from 'vitest'
import { readExercises, readFiles, writeChecksums } from '../adapters/exercise-files.ts'
import { saveGrade } from '../adapters/progress.ts'
import { main } from './main.ts'

/** Exercises of its own, since a learner may have done anything to the real ones. No test here starts vitest. */
async function setup() {
  const root = await scratchFolder()
  function write(path: string, content: string | Buffer) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), content)
  }
  for (const file of ['job.ts', 'job.unit.test.ts', 'job.unit.solution.ts'])
    write(`01-job/${file}`, 'one\ntwo\n')
  write('02-page/page.browser.solution.ts', '')
  writeChecksums(root)

  async function run(...args: string[]) {
    const lines: string[] = []
    const print = (line: string) => void lines.push(line)
    const { signal } = new AbortController()
    const code = await main(args, { root, command: 'pnpm exercise', print, progress: () => {}, signal })
    return { code, output: lines.join('\n') }
  }
  const solveFirst = () => saveGrade(root, readExercises(root)[0]!, readFiles(join(root, '01-job')), true)
  return { root, write, run, solveFirst }
}

test('lists the exercises, their progress and the next one', async () => {
  const { run, solveFirst } = await setup()
  solveFirst()

  const { code, output } = await run('--list')

  expect(output.split('\n')).toEqual([
    '01-job            unit         solved',
    '02-page           browser      not graded',
    '',
    '1 of 2 solved. Next: exercises/02-page/README.md',
  ])
  expect(code).toBe(0)
})

test.each(['job.unit.test.ts', 'job.ts', 'new.unit.test.ts'])(
  'an edit of %s takes "solved" back',
  async (file) => {
    const { write, run, solveFirst } = await setup()
    solveFirst()

    write(`01-job/${file}`, 'edited')

    expect((await run('--list')).output).toMatch(/^01-job +unit +edited, not graded$/m)
  },
)

test.each([
  ['a BOM and CRLF', 'job.unit.test.ts', '\uFEFFone\r\ntwo\r\n'],
  ['UTF-16', 'job.ts', Buffer.from('\uFEFFone\r\ntwo\r\n', 'utf16le')],
  ["an editor's swap file", '.job.ts.swp', 'anything'],
  ['a pact that a run wrote', 'pacts/web-users.json', '{}'],
])('%s is no edit', async (_what, file, content) => {
  const { write, run, solveFirst } = await setup()
  solveFirst()

  write(`01-job/${file}`, content)

  expect((await run('--list')).output).toMatch(/^01-job +unit +solved$/m)
})

test('a damaged grade counts as none', async () => {
  const { write, run } = await setup()
  write('.progress/01-job', '{"solved": tr')

  expect((await run('--list')).output).toMatch(/^01-job +unit +not graded$/m)
})

test('tells a learner who has edited the code how to put it back', async () => {
  const { write, run } = await setup()
  write('01-job/job.ts', 'edited')

  const { code, output } = await run('1')

  expect(output).toContain('git restore exercises/01-job/job.ts')
  expect(code).toBe(1)
  expect((await run('--list')).output).toMatch(/^01-job +unit +not yet$/m)
})

test('tells a learner who has removed the test file how to put it back', async () => {
  const { root, run } = await setup()
  rmSync(join(root, '01-job/job.unit.test.ts'))

  expect((await run('1')).output).toContain('git restore exercises/01-job/job.unit.test.ts')
})

test('refuses a file of more than 1 MB', async () => {
  const { write, run } = await setup()
  write('01-job/big.txt', 'a'.repeat(1_000_001))

  await expect(run('1')).rejects.toThrow('big.txt is over the limit of 1 MB')
})

test('refuses more than 100 files', async () => {
  const { write, run } = await setup()
  for (let count = 4; count <= 101; count++) write(`01-job/${count}.ts`, '')

  await expect(run('1')).rejects.toThrow('has 101 files, and the limit is 100')
})

test("says that the browser's exercise needs Chromium", async () => {
  const { run } = await setup()
  vi.stubEnv('PATH', '')
  onTestFinished(() => void vi.unstubAllEnvs())

  await expect(run('2')).rejects.toThrow('02-page needs Chromium or Chrome')
})
