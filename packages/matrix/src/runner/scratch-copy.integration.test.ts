import { isRunning } from '@testlevels/harness/processes'
import { describe, expect, test } from 'vitest'
import { copyFixture, editsOf } from '../../test/copy-fixture.ts'
import { checksPrice, stubConfig } from '../../test/stub-vitest.ts'
import { type FileRun, NO_EDITS, type TestFile } from './suite.ts'

const PASSES = 'true'
const BROKEN_PACKAGE = { 'template/vitest.config.js': "throw new Error('no plugin')" }
const ONE_TEST = { 'a.test.js': PASSES }

const finishedIn = (runs: FileRun[]) =>
  runs.filter(({ finished }) => finished).map(({ testFile }) => testFile.file)

describe('finding the tests', () => {
  test("gives each package's files to its own vitest, shows an edit to each, and sets aside one that does not start", async () => {
    const { open, progress } = await copyFixture(
      {
        'a.test.js': checksPrice('price === 1'),
        'lib/a.test.js': "import '../price.js'\nprice === 1",
        ...BROKEN_PACKAGE,
      },
      { folders: ['.', 'lib', 'template'] },
    )

    const [clean, edited, unstarted] = await open(async (copy) => [
      await copy.run(NO_EDITS, copy.files, {}),
      await copy.run(editsOf({ 'price.js': 'export const price = 2' }), copy.files, {}),
      copy.unstarted,
    ])

    expect(clean).toMatchObject([
      { testFile: { file: 'a.test.js', level: 'default', folder: '.' }, tests: [{ state: 'passed' }] },
      { testFile: { file: 'lib/a.test.js', level: 'default', folder: 'lib' }, tests: [{ state: 'passed' }] },
    ])
    expect(edited.map(({ tests }) => tests)).toMatchObject([[{ state: 'failed' }], [{ state: 'failed' }]])
    expect([...unstarted.keys()]).toEqual(['template'])
    expect(progress).toEqual(['Set aside: vitest does not start in "template": no plugin'])
  })

  test("starts no package's vitest if the root's config has projects", async () => {
    const { open, progress } = await copyFixture(
      {
        'vitest.config.js': stubConfig({ hasProjects: true }),
        'unit.test.js': PASSES,
        ...BROKEN_PACKAGE,
      },
      { folders: ['.', 'template'] },
    )

    await open(() => {})

    expect(progress).toEqual([])
  })

  test('counts a set-up file among the tests, and not a source file that holds its own tests', async () => {
    const { open } = await copyFixture({
      ...ONE_TEST,
      'vitest.config.js': stubConfig({ setUpFiles: ['set-up.js'] }),
      'set-up.js': '',
      'inline.test.js': `if (import.meta.vitest) ${PASSES}`,
    })

    expect(await open((copy) => copy.testPaths)).toEqual(new Set(['set-up.js', 'a.test.js']))
  })

  test("fails if the root's vitest does not start, even beside a package with tests", async () => {
    const { open } = await copyFixture(
      {
        'vitest.config.js': "throw new Error('no plugin')",
        'lib/a.test.js': PASSES,
      },
      { folders: ['.', 'lib'] },
    )

    await expect(open(() => {})).rejects.toThrow(
      'vitest does not start in ".": no plugin\nSee that `vitest run` works there.',
    )
  })

  test("fails if the only vitest, which is a package's, does not start", async () => {
    const { open } = await copyFixture(BROKEN_PACKAGE, { folders: ['template'] })

    await expect(open(() => {})).rejects.toThrow('vitest does not start in "template": no plugin')
  })

  test('fails if there is no test file', async () => {
    const { open } = await copyFixture({})

    await expect(open(() => {})).rejects.toThrow('vitest finds no test file')
  })
})

describe('a run', () => {
  test('goes level by level, and on request stops after the level of a failure that is not ignored', async () => {
    const { open } = await copyFixture({
      'unit-a.test.js': PASSES,
      'unit-b.test.js': 'false',
      'e2e.test.js': PASSES,
    })

    await open(async (copy) => {
      const files = ['unit-a.test.js', 'e2e.test.js', 'unit-b.test.js'].map((name) =>
        copy.files.find(({ file }) => file === name)!,
      )
      const run = async (options = {}) => finishedIn(await copy.run(NO_EDITS, files, options))
      const redOf = ({ file }: TestFile) => (file === 'unit-b.test.js' ? ['costs'] : [])
      const ALL = [expect.stringMatching(/^unit/), expect.stringMatching(/^unit/), 'e2e.test.js']

      expect(await run()).toEqual(ALL)
      expect(await run({ bailExcept: redOf })).toEqual(ALL)
      expect(await run({ bailExcept: () => [] })).not.toContain('e2e.test.js')
    })
  })

  test('gives messages without the path of the copy', async () => {
    const { open } = await copyFixture({
      'a.test.js': 'throw new Error(`${folder}/a.sql is missing`)',
      'b.test.js': '`${folder}/b.sql is empty`',
    })

    const runs = await open((copy) => copy.run(NO_EDITS, copy.files, {}))

    expect(runs).toContainEqual(expect.objectContaining({ loadError: 'a.sql is missing' }))
    expect(runs.flatMap(({ tests }) => tests)).toMatchObject([{ message: 'b.sql is empty' }])
  })
})

describe('the build', () => {
  test('runs in the root at the start, and then whenever the code differs from that of the last run', async () => {
    const { open, logged } = await copyFixture(
      { ...ONE_TEST, 'a.txt': 'old\n' },
      { build: 'cat a.txt >> "$LOG"' },
    )

    await open(async (copy) => {
      await copy.run(editsOf({ 'a.txt': 'for no test\n' }), [], {})
      await copy.run(editsOf({ 'a.txt': 'new\n' }), copy.files, {})
      await copy.run(editsOf({ 'a.txt': 'new\n' }), copy.files, {})
      await copy.run(NO_EDITS, copy.files, {})
    })

    expect(logged()).toEqual(['old', 'new', 'old'])
  })

  test('is what the tests see after an edit of a script', async () => {
    const { open } = await copyFixture(
      { 'a.test.js': checksPrice("import './built.js'\nbuilt === 1 || `it is ${built}`") },
      { build: 'sed s/price/built/ price.js > built.js' },
    )

    await open(async (copy) => {
      await copy.run(NO_EDITS, copy.files, {})

      const runs = await copy.run(editsOf({ 'price.js': 'export const price = 2' }), copy.files, {})

      expect(runs).toMatchObject([{ tests: [{ message: 'it is 2' }] }])
    })
  })

  test('keeps every file from loading for as long as it fails', async () => {
    const { open } = await copyFixture(ONE_TEST, { build: 'test -f price.js' })

    await open(async (copy) => {
      const without = await copy.run(editsOf({ 'price.js': undefined }), copy.files, {})
      const again = await copy.run(editsOf({ 'price.js': undefined }), copy.files, {})
      const restored = await copy.run(NO_EDITS, copy.files, {})

      expect(without).toMatchObject([{ tests: [], loadError: expect.stringContaining('the build fails') }])
      expect(again).toEqual(without)
      expect(restored).toMatchObject([{ tests: [{ state: 'passed' }], loadError: undefined }])
    })
  })

  test('is an error, with its output as plain text, if it fails on the unedited code', async () => {
    const { open } = await copyFixture(ONE_TEST, {
      build: String.raw`printf "$PWD/a.ts is \033[31mbad"; false`,
    })

    await expect(open(() => {})).rejects.toThrow(
      'With your code as it is, the build fails:\na.ts is bad\nMend it, or correct --build.',
    )
  })

  const ENDLESS_BUILD = { build: 'echo $$ >> "$LOG"; sleep 600' }

  test('is ended after 10 minutes', async () => {
    const { open, clock, logged } = await copyFixture(ONE_TEST, ENDLESS_BUILD)
    const error = open(() => {}).catch((reason) => reason)
    await expect.poll(logged).toHaveLength(1)

    await clock.advance(599_999)
    expect(clock.pendingTimers).toBe(1)
    await clock.advance(1)

    expect((await error).message).toContain('the build takes more than 10 minutes')
    expect(logged().map(Number).filter(isRunning)).toEqual([])
  })

  test('is ended by Ctrl-C, which is no failure of the build', async () => {
    const { open, stop, logged } = await copyFixture(ONE_TEST, ENDLESS_BUILD)
    const error = open(() => {}).catch((reason) => reason)
    await expect.poll(logged).toHaveLength(1)

    stop.abort(new Error('Ctrl-C'))

    expect((await error).message).toBe('Ctrl-C')
    expect(logged().map(Number).filter(isRunning)).toEqual([])
  })
})
