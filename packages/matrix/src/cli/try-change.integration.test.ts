import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { type Files, repositoryWith, writeFiles } from '../../test/folders.ts'
import { confine } from '../../test/own-processes.ts'
import { playVitest, scriptedLauncher } from '../../test/scripted-launcher.ts'
import { Workbench, type withWorkbench } from '../adapters/workbench.ts'
import { tryChange, type TryChangeOptions } from './try-change.ts'

const FIXES = { 'a.js': 'f(2)', 'b.js': 'g(2)' }
const NEW_TEST = { 'unit.test.js': '' }

/** Judges the edits of a repository. Its test at each of two levels needs the fix of a.js, as `make` does. */
async function judge(edits: Files, options: Partial<TryChangeOptions> = {}) {
  const cwd = await repositoryWith({ 'a.js': 'f(1)', 'b.js': 'g(1)', 'send.js': "read('mail.md')" })
  writeFiles(cwd, { 'node_modules/vitest/package.json': '{}', ...edits })
  const needsFix = () => readFileSync(join(cwd, 'a.js'), 'utf8') === 'f(1)' && 'a.js' in edits
  const vitest = playVitest({
    files: ['unit', 'e2e'].map((level) => ({ level, path: join(cwd, `${level}.test.js`) })),
    support: [join(cwd, 'set-up.js')],
    resultOf: () => ({ tests: [{ name: 'works', state: needsFix() ? 'failed' : 'passed' }] }),
  })
  const launcher = scriptedLauncher(
    (started) => (started.command.includes('make') ? started.exit(needsFix() ? 1 : 0) : vitest(started)),
    cwd,
  )
  const inPlace: typeof withWorkbench = (_checkout, given, work) => work(new Workbench(launcher, given))
  const lines: string[] = []
  const usual = {
    exclude: [],
    allLevels: false,
    shard: { index: 1, count: 1 },
    signal: new AbortController().signal,
  }

  const report = await tryChange({ ...usual, cwd, progress: (line) => lines.push(line), ...options }, inPlace)

  const verdicts = report.changes.map(({ file, verdict }) => `${file} ${verdict}`)
  return { ...report, verdicts, lines, vitests: launcher.started.length }
}

test('judges each part and each new test, and tells how it goes', async () => {
  expect(await judge({ ...FIXES, ...NEW_TEST })).toMatchObject({
    verdicts: ['a.js caught', 'b.js survived'],
    changes: [{ caughtBy: ['unit'] }, {}],
    tests: [{ file: 'unit.test.js', name: 'works', verdict: 'fails-without' }],
    lines: [
      expect.stringMatching(/^Files changed since \w{7}: 3$/),
      'Running the tests with the change',
      'Running the new tests without the change',
      '[1/2] a.js:1 caught',
      '[2/2] b.js:1 survived',
    ],
  })
})

test.each<[string, Partial<TryChangeOptions>, object]>([
  ['--exclude', { exclude: ['a.*'] }, { verdicts: ['b.js survived'] }],
  ['--build', { build: 'make' }, { verdicts: ['a.js inconclusive', 'b.js survived'] }],
  ['--all-levels', { allLevels: true }, { changes: [{ caughtBy: ['unit', 'e2e'] }, {}] }],
  ['--shard 1/2', { shard: { index: 1, count: 2 } }, { verdicts: ['a.js caught'], tests: [{}] }],
  ['--shard 2/2', { shard: { index: 2, count: 2 } }, { verdicts: ['b.js survived'], tests: [] }],
])('follows %s', async (_flag, options, expected) => {
  expect(await judge({ ...FIXES, ...NEW_TEST }, options)).toMatchObject(expected)
})

test('compares with --base', async () => {
  await expect(judge(FIXES, { base: 'next' })).rejects.toThrow('no branch or commit "next"')
})

test('takes a set-up file for a test once vitest names it, and Markdown that code names for source', async () => {
  expect(await judge({ 'set-up.js': 'start()', 'mail.md': 'Hi', 'c.js': '// C.' })).toMatchObject({
    verdicts: ['c.js no-behaviour', 'mail.md survived'],
  })
})

test('judges a new test even if the source is as it was', async () => {
  expect(await judge(NEW_TEST)).toMatchObject({ changes: [], tests: [{ verdict: 'passes-either-way' }] })
})

test('starts no vitest for comments and docs, and still removes an abandoned copy', async () => {
  const { tmp } = await confine()
  writeFiles(tmp, { 'test-matrix-999999999-abcdef/a': '' })

  expect(
    await judge({ 'c.js': '// C.', 'd.js': '// D.', 'notes.md': '' }, { shard: { index: 2, count: 2 } }),
  ).toMatchObject({
    vitests: 0,
    verdicts: ['d.js no-behaviour'],
    tests: [],
    setAside: [],
    leftOut: ['notes.md'],
  })
  expect(readdirSync(tmp)).not.toContain('test-matrix-999999999-abcdef')
})
