import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test, vi } from 'vitest'
import { main } from './main.ts'
import type { measure } from './measure.ts'

const SEEDED = readdirSync(join(import.meta.dirname, '../../bugs/map'))
  .map((name) => name.replace('.patch', ''))
  .toSorted()
const [FIRST, SECOND] = SEEDED as [string, string]

/** Measures nothing: the unit level catches each bug, unless its id is "sly". */
const pretend: typeof measure = async (bugs, { progress }) => {
  progress?.('Measuring')
  return {
    levelSeconds: { unit: 1 },
    bugs: bugs.map(({ id }) => ({ id, description: '', caughtBy: id === 'sly' ? [] : ['unit'], seconds: 1 })),
  }
}

/** Runs the command as if typed in a folder that holds `my.diff`, `bugs/sly.patch` and `bugs/deep/b.diff`. */
async function matrix(argv: string[], { signal = new AbortController().signal, work = pretend } = {}) {
  const folder = await scratchFolder()
  mkdirSync(join(folder, 'bugs/deep'), { recursive: true })
  for (const file of ['my.diff', 'bugs/sly.patch', 'bugs/deep/b.diff'])
    writeFileSync(join(folder, file), '--- a/x\n+++ b/x\n')
  const [stdout, stderr]: [string[], string[]] = [[], []]
  const measured = vi.fn(work)
  const code = await main(
    argv,
    { INIT_CWD: folder },
    { measure: measured, signal, print: (text) => stdout.push(text), warn: (text) => stderr.push(text) },
  )
  const [bugs, options] = measured.mock.lastCall ?? []
  const tried = bugs?.map(({ id }) => id)
  return { code, stdout: stdout.join('\n'), stderr: stderr.join('\n'), tried, options, folder }
}

test.each([
  ['every seeded bug', [], SEEDED],
  ['the bugs that are named, each once', [SECOND, FIRST, SECOND], [SECOND, FIRST]],
  ['a patch alone', ['--patch', 'my.diff'], ['my.diff']],
  ['a patch after the bugs that are named', [FIRST, '--patch', 'my.diff'], [FIRST, 'my.diff']],
  ['a folder of patches', ['--patch', 'bugs'], ['b', 'sly']],
])('tries %s', async (_what, argv, tried) => {
  expect(await matrix(argv)).toMatchObject({ tried })
})

test('--list prints the ids, and tries nothing', async () => {
  expect(await matrix(['--list'])).toMatchObject({ code: 0, stdout: SEEDED.join('\n'), tried: undefined })
})

test('tries every level, unless --first-catch is given', async () => {
  expect((await matrix([])).options).toMatchObject({ firstCatch: false })
  expect((await matrix(['--first-catch'])).options).toMatchObject({ firstCatch: true })
})

test('prints the table on stdout and progress on stderr, and exits 0 when every bug is caught', async () => {
  expect(await matrix([FIRST])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/\n1 of 1 caught/),
    stderr: 'Measuring',
  })
})

test('exits 1 when a bug survives', async () => {
  expect(await matrix(['--patch', 'bugs'])).toMatchObject({ code: 1 })
})

test('--json prints the results alone', async () => {
  expect(JSON.parse((await matrix([FIRST, '--json'])).stdout)).toMatchObject({ bugs: [{ id: FIRST }] })
})

test('--svg also draws the heat map, in a folder that it makes', async () => {
  const { folder, stdout } = await matrix([FIRST, '--svg', 'a/b/map.svg'])

  expect(readFileSync(join(folder, 'a/b/map.svg'), 'utf8')).toContain(`>${FIRST}</text>`)
  expect(stdout).toContain('1 of 1 caught')
})

test('--help gives examples, and exits 0', async () => {
  expect(await matrix(['--help'])).toMatchObject({ code: 0, stdout: expect.stringContaining('Examples:') })
})

test.each([
  [['nonsense'], 'matrix: No bug is called "nonsense". See: pnpm matrix --list'],
  [['--patch', 'gone.diff'], 'matrix: There is no patch file at'],
  [['--nonsense'], "unknown option '--nonsense'"],
])('exits 2 for %j, and tries nothing', async (argv, message) => {
  expect(await matrix(argv)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
    tried: undefined,
  })
})

test('passes Ctrl-C on, and then says only that it was interrupted', async () => {
  const work: typeof measure = async (bugs, options) => {
    options.signal?.throwIfAborted()
    return pretend(bugs, options)
  }

  expect(await matrix([], { signal: AbortSignal.abort(), work })).toMatchObject({
    code: 2,
    stderr: 'matrix: interrupted',
  })
})
