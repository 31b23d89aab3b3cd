import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { systemClock } from '@testlevels/runtime'
import { describe, expect, test } from 'vitest'
import { repositoryWith, writeFiles } from '../../test/folders.ts'
import { confine } from '../../test/own-processes.ts'
import { playVitest, scriptedLauncher } from '../../test/scripted-launcher.ts'
import { Workbench } from '../adapters/workbench.ts'
import { tryBugs, tryBugsOn, type TryBugsOptions } from './try-bugs.ts'

const CODE = 'function price() {\n  return 1\n}\n'
const BUG = {
  id: 'two',
  description: 'It costs 2.',
  diff: '--- a/price.js\n+++ b/price.js\n@@ -2,2 +2,2 @@\n-  return 1\n+  return 2\n }\n',
}

/** Each level has one test, which is an expression that must be true. */
async function tryBug(
  options: TryBugsOptions = {},
  { code = CODE, bugs = [BUG], unit = 'price() === 1' } = {},
) {
  const tests: Record<string, string> = { unit, integration: 'true', e2e: 'price() === 1' }
  const root = await repositoryWith({ 'price.js': code })
  const ranWithBug = new Set<string>()
  function resultOf(path: string) {
    const source = readFileSync(join(root, 'price.js'), 'utf8')
    if (source.includes('return 2')) ranWithBug.add(basename(path))
    const passes = runInNewContext(source + tests[basename(path)], { process })
    return { tests: [{ name: 'works', state: passes ? 'passed' : 'failed' } as const] }
  }
  const files = Object.keys(tests).map((level) => ({ level, path: join(root, level) }))
  const lines: string[] = []
  const progress = (line: string) => lines.push(line)
  const launcher = scriptedLauncher(playVitest({ files, resultOf }), root)
  const bench = new Workbench(launcher, {
    clock: systemClock,
    signal: new AbortController().signal,
    progress,
  })

  const matrix = await tryBugsOn(bench, ['.'], bugs, { ...options, progress })
  return { ...matrix.bugs[0], columns: Object.keys(matrix.levelSeconds), ranWithBug: [...ranWithBug], lines }
}

test('tries a bug at every level, and tells how it goes', async () => {
  expect(await tryBug()).toMatchObject({
    id: 'two',
    description: 'It costs 2.',
    caughtBy: ['unit', 'e2e'],
    ranWithBug: ['unit', 'integration', 'e2e'],
    lines: [
      'Finding the tests that each bug can affect',
      'Running them without a bug',
      '[1/1] two',
      expect.stringMatching(/^ {2}caught by unit, e2e \(\d+ s\)$/),
    ],
  })
})

test.each<[string, TryBugsOptions, object]>([
  ['levels', { levels: ['e2e', 'unit'] }, { columns: ['e2e', 'unit'], ranWithBug: ['e2e', 'unit'] }],
  [
    'canNotice',
    { canNotice: (testFile, edited) => testFile === 'e2e' && edited === 'price.js' },
    { ranWithBug: ['e2e'], levels: { unit: { outcome: 'no tests' } } },
  ],
  ['firstCatch', { firstCatch: true }, { ranWithBug: ['unit'] }],
  ['trace', { trace: ['integration', 'e2e'] }, { ranWithBug: ['unit', 'e2e'] }],
])('`%s` narrows what is run', async (_option, options, expected) => {
  expect(await tryBug(options)).toMatchObject(expected)
})

test('a test runs if it can notice any one of the edited files', async () => {
  const diff = `${BUG.diff}--- /dev/null\n+++ b/notes.md\n@@ -0,0 +1 @@\n+Why.\n`

  expect(
    await tryBug({ canNotice: (_, edited) => edited === 'price.js' }, { bugs: [{ ...BUG, diff }] }),
  ).toMatchObject({ caughtBy: ['unit', 'e2e'] })
})

test('a red test is set aside, unless `requireGreen` is given', async () => {
  expect((await tryBug({}, { unit: 'false' })).lines).toContain('Set aside: unit > works (fails anyway)')
  await expect(tryBug({ requireGreen: true }, { unit: 'false' })).rejects.toThrow('fail without any bug')
})

test('a bug that the files still hold is undone first', async () => {
  expect(await tryBug({}, { code: CODE.replace('1', '2') })).toMatchObject({
    caughtBy: ['unit', 'e2e'],
    lines: expect.arrayContaining(['Your files already hold two, so it is undone in the scratch copy']),
  })
})

test('a bug that does not apply is an error of its own', async () => {
  expect(await tryBug({}, { code: CODE.replace('1', '7') })).toMatchObject({
    caughtBy: [],
    error: expect.stringContaining('it does not apply'),
    lines: expect.arrayContaining(['  error']),
  })
})

describe('in a real scratch copy', () => {
  async function setup() {
    const root = await repositoryWith({ 'src/a.js': 'as it is', '.gitignore': 'video' })
    writeFiles(root, { 'node_modules/vitest/package.json': '{}', video: 101e6 })
    return { root, cwd: join(root, 'src'), ...(await confine()) }
  }

  test('builds in the root of a copy of the repository, and removes it even after a failure', async () => {
    const { root, cwd, tmp } = await setup()
    const lines: string[] = []

    await expect(
      tryBugs([], { cwd, build: 'mv src/a.js b.js; cat b.js; false', progress: (line) => lines.push(line) }),
    ).rejects.toThrow('the build fails:\nas it is')

    expect(lines).toContain('Left out of the scratch copy, as ignored and too large: video')
    expect(readdirSync(join(root, 'src'))).toEqual(['a.js'])
    expect(readdirSync(tmp)).toEqual([])
  })

  test('stops when its signal aborts', async () => {
    const { cwd } = await setup()

    await expect(tryBugs([], { cwd, signal: AbortSignal.abort(new Error('Ctrl-C')) })).rejects.toThrow(
      'Ctrl-C',
    )
  })
})
